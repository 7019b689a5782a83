// Draws a shop's Zod schemas, with the order in focus, to order.svg.
import { z } from "zod";
import { toFile } from "@dotloom/graphviz/adapter";
import {
  fromStandardSchemas,
  neighborhoodGraph,
} from "@dotloom/graphviz/schema";

const Address = z.object({
  street: z.string(),
  city: z.string(),
  postcode: z.string().optional(),
});
const Customer = z.object({
  name: z.string(),
  email: z.email(),
  home: Address.optional(),
}).describe("Someone who has ordered at least once");
const Card = z.object({ last4: z.string(), expires: z.date() });
const Transfer = z.object({ iban: z.string() });
const Payment = z.union([Card, Transfer]);
const Status = z.enum(["open", "paid", "shipped", "returned"]);
const Order = z.object({
  placed: z.date(),
  customer: Customer,
  shipTo: Address.describe("Where the parcel goes"),
  lines: z.array(z.object({ sku: z.string(), quantity: z.int() })),
  payment: Payment.optional(),
  status: Status,
});
const GiftOrder = Order.and(z.object({ greeting: z.string() }));

const scope = fromStandardSchemas({
  Address,
  Card,
  Customer,
  GiftOrder,
  Order,
  Payment,
  Status,
  Transfer,
});
const options = { depth: 2, expandStructs: true };
await toFile(neighborhoodGraph(scope, "Order", options), "order.svg");
