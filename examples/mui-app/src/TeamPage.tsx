import { Alert, Button, LinearProgress, Stack, Typography } from "@mui/material";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { inviteMember, listMembers, removeMember } from "./api";
import { InviteDialog } from "./InviteDialog";
import { MemberTable } from "./MemberTable";

export function TeamPage() {
  const [isInviting, setInviting] = useState(false);
  const members = useQuery({ queryKey: ["members"], queryFn: listMembers });
  const invite = useMutation({ mutationFn: inviteMember, onSettled: () => setInviting(false) });
  const remove = useMutation({ mutationFn: removeMember, onSuccess: () => members.refetch() });
  const error = members.error ?? invite.error ?? remove.error;

  return (
    <Stack component="main" spacing={2} sx={{ p: 3 }}>
      <Stack direction="row" sx={{ justifyContent: "space-between" }}>
        <Typography component="h1" variant="h5">
          Team
        </Typography>
        <Button variant="contained" onClick={() => setInviting(true)}>
          Invite
        </Button>
      </Stack>
      {error && <Alert severity="error">{error.message}</Alert>}
      {invite.isSuccess && <Alert>We have written to {invite.variables.email}.</Alert>}
      {members.isPending && <LinearProgress aria-label="Loading" />}
      {members.data && <MemberTable members={members.data} onRemove={remove.mutate} />}
      {isInviting && <InviteDialog onInvite={invite.mutate} onClose={() => setInviting(false)} />}
    </Stack>
  );
}
