import {
  Click,
  ExpectedAccessible,
  ExpectedElement,
  ExpectedOutput,
  Fact,
  Facts,
  Press,
  Setup,
  state,
} from "vitest-facts";
import { Survey, type Answers } from "./Survey";

const survey = {
  title: "How did we do?",
  questions: ["Price", "Choice"],
  scale: ["Poor", "Fair", "Good"],
};
const answers = state<Answers>({});

<Facts name="the survey">
  {/* A run recorded this expectation. Change Survey.tsx, and `npm test -- -u` updates it. */}
  <Fact name="shows an answer in the grid">
    <Setup>
      <Survey {...survey} {...answers.bind()} />
    </Setup>
    <Click role="radio" name="Price Good" />
    <ExpectedOutput>
      <table className="survey">
        <caption>How did we do?</caption>
        <thead>
          <tr>
            <td />
            <th id:ref="poor" scope="col">
              Poor
            </th>
            <th id:ref="fair" scope="col">
              Fair
            </th>
            <th id:ref="good" scope="col">
              Good
            </th>
          </tr>
        </thead>
        <tbody>
          <tr className="answered">
            <th id:ref="price" scope="row">
              Price
            </th>
            <td>
              <input aria-labelledby:ref="price poor" type="radio" value="Poor" name="Price" />
            </td>
            <td>
              <input aria-labelledby:ref="price fair" type="radio" value="Fair" name="Price" />
            </td>
            <td>
              <input
                aria-labelledby:ref="price good"
                type="radio"
                value="Good"
                name="Price"
                checked
              />
            </td>
          </tr>
          <tr>
            <th id:ref="choice" scope="row">
              Choice
            </th>
            <td>
              <input aria-labelledby:ref="choice poor" type="radio" value="Poor" name="Choice" />
            </td>
            <td>
              <input aria-labelledby:ref="choice fair" type="radio" value="Fair" name="Choice" />
            </td>
            <td>
              <input aria-labelledby:ref="choice good" type="radio" value="Good" name="Choice" />
            </td>
          </tr>
        </tbody>
      </table>
      <p role="status">1 of 2 answered</p>
    </ExpectedOutput>
  </Fact>

  <Fact name="keeps one answer for each question">
    <Setup>
      <Survey {...survey} {...answers.bind()} />
    </Setup>
    <Click role="radio" name="Price Good" />
    <Click role="radio" name="Choice Fair" />
    <Click role="radio" name="Price Poor" />
    <ExpectedElement role="radio" name="Price Good" checked={false} />
    <ExpectedElement role="radio" name="Price Poor" checked />
    <ExpectedElement role="status">2 of 2 answered</ExpectedElement>
  </Fact>

  <Fact name="is answered with the keyboard">
    <Setup>
      <Survey {...survey} {...answers.bind()} />
    </Setup>
    <Press keys="Tab Space ArrowRight Tab Space" />
    <ExpectedElement role="radio" name={/Price Fair|Choice Poor/} count={2} checked />
    <ExpectedAccessible />
  </Fact>
</Facts>;
