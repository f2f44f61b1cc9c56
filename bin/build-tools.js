// isolated-vm, the sandbox, is native code. Where it ships no binary, npm compiles one as it installs.

const WITH_BINARY = ["darwin-arm64", "linux-arm64", "linux-x64", "win32-x64"];
const TOOLS = {
  darwin: "Xcode's command line tools (xcode-select --install)",
  win32: 'Python 3, and Visual Studio 2022 Build Tools with "Desktop development with C++" and its ARM64 tools',
};

/**
 * What this system needs before isolated-vm can be installed; undefined when it needs nothing.
 * @param {string} platform
 * @param {string} arch
 * @returns {string | undefined}
 */
export function buildToolsAdvice(platform = process.platform, arch = process.arch) {
  if (WITH_BINARY.includes(`${platform}-${arch}`)) return undefined;
  const tools = TOOLS[platform] ?? "Python 3, make and a C++20 compiler";
  return `isolated-vm ships no binary for ${platform}-${arch}, so npm must compile it. That needs ${tools}.`;
}
