import { vi } from "vitest";
import {
  Choose,
  Click,
  ExpectedCall,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Press,
  Setup,
} from "vitest-facts";
import type { Invitation } from "./api";
import { InviteDialog } from "./InviteDialog";
import { Providers } from "./Providers";

const onInvite = vi.fn<(invitation: Invitation) => void>();
const onClose = vi.fn();

<Facts name="the invitation dialog" wrapper={Providers}>
  <Fact name="asks for a whole address">
    <Setup>
      <InviteDialog onInvite={onInvite} onClose={onClose} />
    </Setup>
    <Fill label="Email" value="grace" />
    <Click role="button" name="Send" />
    <ExpectedOutput outline>
      <dialog open aria-label="Invite a member">
        <h2>Invite a member</h2>
        <input
          aria-label="Email"
          aria-invalid="true"
          aria-description="Enter a whole address."
          value="grace"
        />
        <p>Enter a whole address.</p>
        <div role="combobox" aria-label="Role" aria-expanded="false">
          Viewer
        </div>
        <button>Cancel</button>
        <button>Send</button>
      </dialog>
    </ExpectedOutput>
    <ExpectedCall fn={onInvite} times={0} />
  </Fact>

  <Fact name="sends the address and the role">
    <Setup>
      <InviteDialog onInvite={onInvite} onClose={onClose} />
    </Setup>
    <Fill label="Email" value="grace@example.com" />
    <Choose role="combobox" option="Editor" />
    <Click role="button" name="Send" />
    <ExpectedCall fn={onInvite} args={[{ email: "grace@example.com", role: "Editor" }]} />
  </Fact>

  <Fact name="closes on Escape">
    <Setup>
      <InviteDialog onInvite={onInvite} onClose={onClose} />
    </Setup>
    <Press keys="Escape" />
    <ExpectedCall fn={onClose} times={1} />
  </Fact>
</Facts>;
