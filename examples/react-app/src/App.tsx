import { useState } from "react";
import { Accordion } from "./accordion/Accordion";
import { ForecastApp } from "./forecast/ForecastApp";
import { OrderForm, type Order } from "./order-form/OrderForm";
import { Survey, type Answers } from "./survey/Survey";

const BLANK_ORDER: Order = {
  customer: { name: "", address: { city: "", country: "GB" } },
  gift: false,
};

const HELP = [
  { title: "Delivery", content: "Orders leave within two days." },
  { title: "Returns", content: "Send anything back within a month." },
];

export function App() {
  const [order, setOrder] = useState(BLANK_ORDER);
  const [ordered, setOrdered] = useState(false);
  const [answers, setAnswers] = useState<Answers>({});
  return (
    <>
      <ForecastApp />
      <section>
        <h2>Order an umbrella</h2>
        {ordered ? (
          <Survey
            title={`How did we do, ${order.customer.name}?`}
            questions={["Price", "Choice", "Ordering"]}
            scale={["Poor", "Fair", "Good"]}
            value={answers}
            onChange={setAnswers}
          />
        ) : (
          <OrderForm value={order} onChange={setOrder} onSubmit={() => setOrdered(true)} />
        )}
      </section>
      <section>
        <h2>Help</h2>
        <Accordion sections={HELP} />
      </section>
    </>
  );
}
