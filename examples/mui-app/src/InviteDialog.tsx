import {
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  MenuItem,
  TextField,
} from "@mui/material";
import { useState } from "react";
import { ROLES, type Invitation } from "./api";

interface InviteDialogProps {
  onInvite: (invitation: Invitation) => void;
  onClose: () => void;
}

export function InviteDialog({ onInvite, onClose }: InviteDialogProps) {
  const [email, setEmail] = useState("");
  const [role, setRole] = useState<Invitation["role"]>("Viewer");
  const [isWrong, setWrong] = useState(false);

  return (
    <Dialog open onClose={onClose} fullWidth maxWidth="xs">
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if (/^\S+@\S+$/.test(email)) onInvite({ email, role });
          else setWrong(true);
        }}
      >
        <DialogTitle>Invite a member</DialogTitle>
        <DialogContent>
          <TextField
            label="Email"
            value={email}
            onChange={(event) => setEmail(event.target.value)}
            error={isWrong}
            helperText={isWrong && "Enter a whole address."}
            fullWidth
            margin="normal"
          />
          <TextField
            select
            label="Role"
            value={role}
            onChange={(event) => setRole(event.target.value as Invitation["role"])}
            fullWidth
            margin="normal"
          >
            {ROLES.map((each) => (
              <MenuItem key={each} value={each}>
                {each}
              </MenuItem>
            ))}
          </TextField>
        </DialogContent>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="contained">
            Send
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
