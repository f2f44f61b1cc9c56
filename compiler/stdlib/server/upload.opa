/** Forms that send files. */
package stdlib.upload

/** A file that a visitor sent. */
type Upload.file = {string field_name, string filename, string mimetype, binary content}

/** What a form sent, by the names of its fields. A field with no file chosen is left out. */
type Upload.form_data = {stringmap(Upload.file) uploaded_files, stringmap(string) form_fields}

/** A form's content, and what to do with what it sends. */
type Upload.config = {
  string form_id,
  DynamicResource.parameters url_parameters,
  xhtml form_body,
  (Upload.form_data -> void) process
}

/** Forms that send files without leaving the page. */
module Upload {
  /** A form with one file and a button, which does nothing with the file. */
  function Upload.config default_config() {
    {
      form_id: Dom.fresh_id(),
      url_parameters: {expiration: {none}, consumption: {unlimited}, visibility: {current_context}},
      form_body: <input type="file" name="filename"/><input type="submit" value="Upload"/>,
      process: ignore
    }
  }

  private function Upload.form_data add_part(
    ~{part, HttpRequest.headers headers},
    Upload.form_data data
  ) {
    match (HttpRequest.part part) {
      case ~{name, value}: {data with form_fields: Map.add(name, value, data.form_fields)}
      // What a browser sends for a field in which no file was chosen.
      case {name: _, filename: "", content: _}: data
      case ~{name, filename, content}:
        declared = List.find(function(header) {
          String.to_lower(header.name) == "content-type"
        }, headers)
        mimetype = Option.map(_.value, declared) ? "text/plain"
        file = ~{field_name: name, filename, mimetype, content: Binary.of_iter(content)}
        {data with uploaded_files: Map.add(name, file, data.uploaded_files)}
    }
  }

  /** The form. Its `process` function works for the page that shows it. */
  function xhtml html(Upload.config config) {
    receiver = Session.make_callback(config.process)
    function receive(request) {
      match (HttpRequest.Generic.get_multipart(request)) {
        case {some: parts}:
          Session.send(
            receiver,
            Iter.fold(add_part, parts, {uploaded_files: Map.empty, form_fields: Map.empty})
          )
          Resource.raw_status({no_content})
        case {none}: Resource.default_error_page({bad_request})
      }
    }
    url = DynamicResource.publish("upload", Resource.dynamic(receive), config.url_parameters)
    frame = "{config.form_id}_frame"
    <iframe name={frame} title="Upload" style="display: none"/>
    <form
      id={config.form_id}
      action={url}
      target={frame}
      method="post"
      enctype="multipart/form-data"
    >{config.form_body}</form>
  }
}
