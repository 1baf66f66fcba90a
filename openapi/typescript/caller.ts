// Schedules a small line: `npm ci && npm run build && node caller.js http://127.0.0.1:8000`
import createClient from "openapi-fetch";
import type { paths } from "./taktplan.js";

declare const process: { argv: string[] };
const taktplan = createClient<paths>({ baseUrl: process.argv[2] });

const { data: job, error } = await taktplan.POST("/v1/flow-shop/jobs", {
  params: { query: { wait: 120 } },
  body: {
    problem: {
      stages: [{ id: "print" }, { id: "place", machines: 2 }],
      products: [{ id: "board", times: { print: 10, place: 25 } }],
      orders: [{ id: "WO-1", product: "board", quantity: 4 }],
    },
  },
});
if (!job) throw new Error(error.detail);

const { data: result } = await taktplan.GET("/v1/flow-shop/jobs/{id}/result", { params: { path: { id: job.id } } });
console.log(result?.status, result?.plan?.operations.at(-1)?.end);
