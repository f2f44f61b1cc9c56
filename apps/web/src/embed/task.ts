/** The text under a lesson file's `## Task`. An embed at rest shows it, and cannot afford the lesson's parser. */
export function taskOf(lesson: string): string {
  const task: string[] = [];
  let isInTask = false;
  let fence = "";
  for (const line of lesson.split(/\r\n?|\n/)) {
    const marks = /^ {0,3}(`{3,}|~{3,})/.exec(line)?.[1];
    if (marks) fence = fence === "" ? marks : marks.startsWith(fence) ? "" : fence;
    if (fence === "" && /^##? /.test(line)) isInTask = /^## +Task\s*$/i.test(line);
    else if (isInTask) task.push(line);
  }
  return task.join("\n").trim();
}
