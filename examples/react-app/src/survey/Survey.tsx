import { useId } from "react";

/** The rating that each answered question has. */
export type Answers = Partial<Record<string, string>>;

interface SurveyProps {
  title: string;
  questions: string[];
  scale: string[];
  value: Answers;
  onChange: (next: Answers) => void;
}

/** A grid of radio buttons, with one group in each row. Its row and column name each button. */
export function Survey({ title, questions, scale, value, onChange }: SurveyProps) {
  const id = useId();
  const answered = questions.filter((question) => value[question]);
  return (
    <>
      <table className="survey">
        <caption>{title}</caption>
        <thead>
          <tr>
            <td />
            {scale.map((rating, column) => (
              <th key={rating} id={`${id}-rating-${column}`} scope="col">
                {rating}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {questions.map((question, row) => (
            <tr key={question} className={value[question] && "answered"}>
              <th id={`${id}-question-${row}`} scope="row">
                {question}
              </th>
              {scale.map((rating, column) => (
                <td key={rating}>
                  <input
                    type="radio"
                    name={question}
                    value={rating}
                    aria-labelledby={`${id}-question-${row} ${id}-rating-${column}`}
                    checked={value[question] === rating}
                    onChange={() => onChange({ ...value, [question]: rating })}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p role="status">
        {answered.length} of {questions.length} answered
      </p>
    </>
  );
}
