import { expect } from "vitest";
import {
  Click,
  ExpectedCall,
  ExpectedElement,
  ExpectedOutput,
  Fact,
  Facts,
  provide,
  Respond,
  Setup,
  stub,
} from "vitest-facts";
import { CURRENCY } from "./currency";
import ProductOffer from "./ProductOffer.vue";
import QuantityField from "./QuantityField.vue";

const TEA = { name: "Green tea", price: 4, stock: 3 };
const field = stub(QuantityField);

<Facts name="ProductOffer" services={[provide(CURRENCY, "EUR")]}>
  <Fact name="loads the product and totals the order">
    <Setup>
      <ProductOffer sku="tea" />
    </Setup>
    <ExpectedOutput>
      <p aria-busy="true">Loading…</p>
    </ExpectedOutput>
    <Respond get="/api/products/tea" json={TEA} />
    <Click role="button" name="More" />
    <ExpectedOutput>
      <article>
        <h2>Green tea</h2>
        <QuantityField modelValue={2} />
        <p class="total">8 EUR</p>
      </article>
    </ExpectedOutput>
  </Fact>

  <Fact name="offers no more than is in stock" stubs={[field]}>
    <Respond get="/api/products/tea" json={TEA} />
    <Setup>
      <ProductOffer sku="tea" />
    </Setup>
    <ExpectedCall fn={field} args={[expect.objectContaining({ max: 3 })]} />
  </Fact>

  <Fact name="says when the product is gone">
    <Respond get="/api/products/:sku" status={404} />
    <Setup>
      <ProductOffer sku="coffee" />
    </Setup>
    <ExpectedElement role="alert">We no longer sell this.</ExpectedElement>
  </Fact>
</Facts>;
