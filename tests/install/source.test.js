// `npm run test:install`: each way to install from source, on a clone of the last commit. Every
// one compiles the core again, so they are no part of `npm test`.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { projectRoot } from "../../scripts/shell.js";
import { CRATES, outside, SOLVING_SCRIPT } from "./outside.js";

const clone = outside();
clone.run("git", ["clone", "--quiet", projectRoot, "."]);
const gitUrl = pathToFileURL(clone.folder).href;

// The builds share their compiled dependencies, and skip optimisation, which is not under test.
const env = {
  ...process.env,
  CARGO_TARGET_DIR: join(projectRoot, "target", "install"),
  CARGO_PROFILE_RELEASE_OPT_LEVEL: "0",
  CARGO_PROFILE_RELEASE_LTO: "off",
};

for (const [flag, source] of [
  ["--path", clone.folder],
  ["--git", gitUrl],
]) {
  test(`cargo install ${flag}`, () => {
    const user = outside({ "crates.json": CRATES });
    user.run("cargo", ["install", flag, source, "--root", user.folder], { env });
    const result = user.run(join(user.folder, "bin", "packlab"), [
      "solve",
      "crates.json",
      "--json",
    ]);
    assert.equal(JSON.parse(result).objective, 2);
  });
}

test("the crate as a dependency", () => {
  const user = outside({
    "Cargo.toml": `
      [package]
      name = "user"
      edition = "2024"
      [dependencies]
      packlab = { git = "${gitUrl}", default-features = false }`,
    "src/main.rs": `
      fn main() -> Result<(), packlab::Error> {
          let instance = packlab::Instance::from_json(r#"${CRATES}"#)?;
          println!("{}", packlab::solve(&instance, &Default::default())?.containers().len());
          Ok(())
      }`,
  });
  assert.equal(user.run("cargo", ["run", "--release"], { env }), "2");
});

test("npm install from a git URL", () => {
  const user = outside({ "package.json": '{"type": "module"}' });
  user.run("npm", ["install", "--no-audit", `git+${gitUrl}`], { env });
  assert.equal(user.node(SOLVING_SCRIPT), "2 true");
});
