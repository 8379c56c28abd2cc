// Presentations that @sd-jwt/core makes, for the Java tests; and its verdict on those that Caucus makes.
// With --check it compares the recorded ones instead of writing them.
import { deepStrictEqual, strictEqual } from "node:assert";
import { createHash, createPrivateKey, createPublicKey, sign, verify } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { SDJwtInstance } from "@sd-jwt/core";

const resource = (name) => new URL(`../resources/org/caucus/protocol/sdjwt/${name}`, import.meta.url);
const sha256 = (data) => createHash("sha256").update(typeof data === "string" ? data : Buffer.from(data)).digest();

/** The library, with the Ed25519 key whose seed is 32 times that byte. Its salts count, so that its output repeats. */
function library(byte) {
  const pkcs8 = Buffer.concat([Buffer.from("302e020100300506032b657004220420", "hex"), Buffer.alloc(32, byte)]);
  const key = createPrivateKey({ key: pkcs8, format: "der", type: "pkcs8" });
  let salts = 0;
  return new SDJwtInstance({
    signAlg: "EdDSA",
    signer: (data) => sign(null, Buffer.from(data), key).toString("base64url"),
    verifier: (data, signature) =>
      verify(null, Buffer.from(data), createPublicKey(key), Buffer.from(signature, "base64url")),
    hashAlg: "sha-256",
    hasher: sha256,
    saltGenerator: () => `salt-${++salts}`,
  });
}

const issuer = library(1);
const forger = library(2);
const invoice = '{"odp_hash":"00","currency_value":{"currency":"USD","value":"1000.50"}}';
const assetId = (data) => `did:dchain:notary:${sha256(data).toString("hex")}`;
const supplier = { iss: "i", notaryinfoid: 1, role: "supplier", idx: 7, name: "Zoë 日本" };
const shown = { notaryinfoid: true, role: true, idx: true };

async function vector(maker, payload, hidden, chosen) {
  const credential = await maker.issue(payload, hidden);
  const presentation = await maker.present(credential, chosen);
  return { credential, presentation, claims: await maker.getClaims(presentation) };
}

const caller = (changes, chosen = shown, maker = issuer) =>
  vector(maker, { ...supplier, ...changes }, { _sd: ["notaryinfoid", "role", "idx", "name"], _sd_decoy: 2 }, chosen);
const asset = (changes, maker = issuer) =>
  vector(
    maker,
    { ...supplier, assetid: assetId(invoice), ...changes },
    { _sd: ["notaryinfoid", "assetid", "role", "idx", "name"] },
    { assetid: true, role: true, idx: true },
  );
const nested = (chosen) =>
  vector(
    issuer,
    { iss: "i", address: { city: "Bern", street: "Aarweg 1" }, tags: ["a", "b", "c"], age: 30 },
    { _sd: ["address", "age"], address: { _sd: ["street"] }, tags: { _sd: [0, 2] } },
    chosen,
  );

const vectors = {
  caller: await caller({}),
  callerForged: await caller({}, shown, forger),
  callerExpired: await caller({ exp: 1_700_000_000 }),
  callerEarly: await caller({ nbf: 4_000_000_000 }),
  callerRevoked: await caller({ idx: 13 }),
  callerMismatched: await caller({ notaryinfoid: 2 }),
  callerUntrusted: await caller({ iss: "stranger" }),
  callerWithholding: await caller({}, { notaryinfoid: true, idx: true }),
  asset: await asset({}),
  assetForged: await asset({}, forger),
  assetExpired: await asset({ exp: 1_700_000_000 }),
  assetRevoked: await asset({ idx: 13 }),
  assetMismatched: await asset({ assetid: assetId("another invoice") }),
  nestedWhole: await nested({ address: { street: true }, tags: { 0: true, 2: true }, age: true }),
  nestedPart: await nested({ address: true, tags: { 2: true } }),
};
const text = `${JSON.stringify(vectors, null, 2)}\n`;

if (process.argv.includes("--check")) {
  strictEqual(readFileSync(resource("made-by-sd-jwt-core.json"), "utf8"), text);
  const ours = JSON.parse(readFileSync(resource("made-by-caucus.json"), "utf8"));
  for (const { presentation, claims } of Object.values(ours)) {
    deepStrictEqual((await issuer.verify(presentation)).payload, claims);
  }
  console.log("The presentations are what @sd-jwt/core makes, and it accepts those of Caucus.");
} else {
  writeFileSync(resource("made-by-sd-jwt-core.json"), text);
}
