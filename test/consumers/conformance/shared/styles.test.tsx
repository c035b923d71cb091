import { ExpectedOutput, Fact, Facts, Setup } from "vitest-facts";

// Solid would write a constant style into its template, which no DOM changes.
const style = () => ({ top: "0", height: "100dvh" });

<Facts name="a declaration that the DOM drops">
  <Fact name="can be expected">
    <Setup>
      <p style={style()} />
    </Setup>
    <ExpectedOutput html='<p style="top: 0; height: 100dvh">' />
  </Fact>
  <Fact fails name="cannot be left out">
    <Setup>
      <p style={style()} />
    </Setup>
    <ExpectedOutput timeout={1} html='<p style="top: 0">' />
  </Fact>
</Facts>;
