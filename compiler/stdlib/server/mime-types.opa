package stdlib.core.web.resource

private function string mime_type_of(string path) {
  match (String.to_lower(List.head(List.rev(["" | String.explode(".", path)])))) {
    case "html" | "htm": "text/html"
    case "css": "text/css"
    case "js" | "mjs": "text/javascript"
    case "json" | "map": "application/json"
    case "xml": "application/xml"
    case "txt" | "md" | "opa": "text/plain"
    case "csv": "text/csv"
    case "png": "image/png"
    case "jpg" | "jpeg": "image/jpeg"
    case "gif": "image/gif"
    case "webp": "image/webp"
    case "svg": "image/svg+xml"
    case "ico": "image/x-icon"
    case "mp3": "audio/mpeg"
    case "ogg": "audio/ogg"
    case "wav": "audio/wav"
    case "mp4": "video/mp4"
    case "webm": "video/webm"
    case "woff": "font/woff"
    case "woff2": "font/woff2"
    case "ttf": "font/ttf"
    case "otf": "font/otf"
    case "pdf": "application/pdf"
    case "wasm": "application/wasm"
    default: "application/octet-stream"
  }
}
