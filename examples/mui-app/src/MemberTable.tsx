import {
  Button,
  Chip,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  TableSortLabel,
  Tooltip,
} from "@mui/material";
import { useState } from "react";
import type { Member } from "./api";

interface MemberTableProps {
  members: Member[];
  onRemove: (member: Member) => void;
}

export function MemberTable({ members, onRemove }: MemberTableProps) {
  const [order, setOrder] = useState<"asc" | "desc">("asc");
  const sorted = members.toSorted((a, b) => a.email.localeCompare(b.email));
  const admins = members.filter(({ role }) => role === "Admin");

  return (
    <Table aria-label="Members">
      <TableHead>
        <TableRow>
          <TableCell sortDirection={order}>
            <TableSortLabel
              active
              direction={order}
              onClick={() => setOrder(order === "asc" ? "desc" : "asc")}
            >
              Email
            </TableSortLabel>
          </TableCell>
          <TableCell>Role</TableCell>
          <TableCell align="right">Actions</TableCell>
        </TableRow>
      </TableHead>
      <TableBody>
        {(order === "asc" ? sorted : sorted.toReversed()).map((member) => (
          <TableRow key={member.id}>
            <TableCell component="th" scope="row">
              {member.email}
            </TableCell>
            <TableCell>
              <Chip label={member.role} size="small" />
            </TableCell>
            <TableCell align="right">
              {admins.length === 1 && admins[0] === member ? (
                <Tooltip title="A team needs one admin." describeChild>
                  <span tabIndex={0}>Owner</span>
                </Tooltip>
              ) : (
                <Button size="small" onClick={() => onRemove(member)}>
                  Remove
                </Button>
              )}
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
