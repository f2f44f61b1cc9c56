export function buildToolsAdvice(platform?: string, arch?: string): string | undefined;
