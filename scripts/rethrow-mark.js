// The minifier drops the comment that tells Node.js not to show our `throw` as the place of a crash.
const RETHROW = /throw rememberFailure\(.*;$/gm;

export const keepRethrowMark = {
  name: "keep-rethrow-mark",
  generateBundle(_, files) {
    for (const file of Object.values(files).filter(({ fileName }) => /\.[cm]js$/.test(fileName)))
      file.code = file.code.replace(RETHROW, "$& // node-do-not-add-exception-line");
  },
};
