import {
  Click,
  ExpectedElement,
  ExpectedOutput,
  ExpectedRequest,
  Fact,
  Facts,
  Fill,
  Respond,
  Setup,
} from "vitest-facts";
import type { Member } from "./api";
import { Providers } from "./Providers";
import { TeamPage } from "./TeamPage";

const ada: Member = { id: 1, email: "ada@example.com", role: "Admin" };
const linus: Member = { id: 2, email: "linus@example.com", role: "Editor" };

<Facts name="the team page" wrapper={Providers}>
  <Fact name="shows progress until the members arrive">
    <Setup>
      <TeamPage />
    </Setup>
    <ExpectedElement role="progressbar" name="Loading" />
    <Respond get="/api/members" json={[ada, linus]} />
    <ExpectedElement role="rowheader" count={2} />
    <ExpectedElement role="progressbar" absent />
  </Fact>

  <Fact name="invites a member">
    <Respond get="/api/members" json={[ada, linus]} />
    <Respond post="/api/members" status={201} />
    <Setup>
      <TeamPage />
    </Setup>
    <Click role="button" name="Invite" />
    <Fill label="Email" value="grace@example.com" />
    <Click role="button" name="Send" />
    <ExpectedRequest post="/api/members" json={{ email: "grace@example.com", role: "Viewer" }} />
    <ExpectedElement role="alert">We have written to grace@example.com.</ExpectedElement>
  </Fact>

  <Fact name="loads the list again after a removal">
    <Respond get="/api/members" json={[ada, linus]} />
    <Setup>
      <TeamPage />
    </Setup>
    <Click role="button" name="Remove" />
    <Respond get="/api/members" json={[ada]} />
    <Respond delete="/api/members/2" status={204} />
    <ExpectedElement role="rowheader" texts={[ada.email]} />
  </Fact>

  <Fact name="says when the server fails">
    <Respond get="/api/members" status={503} />
    <Setup>
      <TeamPage />
    </Setup>
    <ExpectedOutput outline>
      <main>
        <h1>Team</h1>
        <button>Invite</button>
        <div role="alert">The server answered 503.</div>
      </main>
    </ExpectedOutput>
  </Fact>
</Facts>;
