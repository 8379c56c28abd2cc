// The baseline for loading proposals: a plain script that asks one thing after another, and prints each id with its
// status and tally. A cw3 proposal's answer has no tally, so it adds up the ballots.
//
//   node list-proposals.mjs RPC MULTISIG
import { CosmWasmClient } from "@cosmjs/cosmwasm";

const PAGE = 30;

const [rpc, multisig] = process.argv.slice(2);
const client = await CosmWasmClient.connect(rpc);

async function all(query, fields, list, cursor) {
  const items = [];
  for (let page; page === undefined || page.length === PAGE; items.push(...page)) {
    const question = { [query]: { ...fields, start_after: items.at(-1)?.[cursor], limit: PAGE } };
    page = (await client.queryContractSmart(multisig, question))[list];
  }
  return items;
}

const rows = [];
for (const { id, status } of await all("list_proposals", {}, "proposals", "id")) {
  const tally = { yes: 0, no: 0, abstain: 0, veto: 0 };
  for (const { vote, weight } of await all("list_votes", { proposal_id: id }, "votes", "voter")) {
    tally[vote] += weight;
  }
  rows.push({ id, status, tally });
}
console.log(JSON.stringify(rows));
client.disconnect();
