import { vi } from "vitest";
import {
  Click,
  ExpectedCall,
  ExpectedElement,
  ExpectedOutput,
  Fact,
  Facts,
  Hover,
  Setup,
  Unhover,
} from "vitest-facts";
import type { Member } from "./api";
import { MemberTable } from "./MemberTable";
import { Providers } from "./Providers";

const ada: Member = { id: 1, email: "ada@example.com", role: "Admin" };
const linus: Member = { id: 2, email: "linus@example.com", role: "Editor" };
const onRemove = vi.fn<(member: Member) => void>();

<Facts name="the table of members" wrapper={Providers}>
  <Fact name="lists each member with a role">
    <Setup>
      <MemberTable members={[linus, ada]} onRemove={onRemove} />
    </Setup>
    <ExpectedOutput outline>
      <table aria-label="Members">
        <tr>
          <th aria-sort="ascending">
            <button>Email</button>
          </th>
          <th>Role</th>
          <th>Actions</th>
        </tr>
        <tr>
          <th scope="row">ada@example.com</th>
          <td>Admin</td>
          <td>Owner</td>
        </tr>
        <tr>
          <th scope="row">linus@example.com</th>
          <td>Editor</td>
          <td>
            <button>Remove</button>
          </td>
        </tr>
      </table>
    </ExpectedOutput>
  </Fact>

  <Fact name="sorts the other way round">
    <Setup>
      <MemberTable members={[linus, ada]} onRemove={onRemove} />
    </Setup>
    <Click role="button" name="Email" />
    <ExpectedElement role="rowheader" texts={[linus.email, ada.email]} />
    <ExpectedElement role="columnheader" name="Email" aria-sort="descending" />
  </Fact>

  <Fact name="removes the member of a row">
    <Setup>
      <MemberTable members={[linus, ada]} onRemove={onRemove} />
    </Setup>
    <Click role="button" name="Remove" within={{ role: "row", name: /linus/ }} />
    <ExpectedCall fn={onRemove} args={[linus]} />
  </Fact>

  <Fact name="explains why the last admin stays">
    <Setup>
      <MemberTable members={[linus, ada]} onRemove={onRemove} />
    </Setup>
    <Hover text="Owner" />
    <ExpectedElement role="tooltip">A team needs one admin.</ExpectedElement>
    <Unhover />
    <ExpectedElement role="tooltip" absent />
  </Fact>
</Facts>;
