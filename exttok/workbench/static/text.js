// Small things about words and files that several parts need.

export const counted = (number, noun, plural = `${noun}s`) =>
  `${number.toLocaleString("en")} ${number === 1 ? noun : plural}`;

export const packOf = (file) => file.slice(0, file.indexOf("/"));
export const nameOf = (file) => file.slice(file.indexOf("/") + 1);

// A token that is all invisible characters would be an empty box.
export const visible = (text) =>
  /^[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]+$/u.test(text)
    ? Array.from(text, (each) => `U+${each.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}`).join(" ")
    : text;

export function download(name, text) {
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
