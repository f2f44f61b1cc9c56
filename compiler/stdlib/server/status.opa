package stdlib.core.web.core

/** The status of an HTTP response. `{success}` is 200 and `{wrong_address}` is 404. */
type web_response =
  {continue}
  or {switching_protocols}
  or {success}
  or {created}
  or {accepted}
  or {non_authoritative_information}
  or {no_content}
  or {reset_content}
  or {partial_content}
  or {multiple_choices}
  or {address_moved}
  or {found}
  or {see_other}
  or {not_modified}
  or {use_proxy}
  or {address_redirected}
  or {bad_request}
  or {unauthorized}
  or {payment_required}
  or {forbidden}
  or {wrong_address}
  or {method_not_allowed}
  or {not_acceptable}
  or {proxy_authentication_required}
  or {request_timeout}
  or {conflict}
  or {gone}
  or {length_required}
  or {precondition_failed}
  or {request_entity_too_large}
  or {request_uri_too_large}
  or {unsupported_media_type}
  or {requested_range_not_satisfiable}
  or {expectation_failed}
  or {internal_server_error}
  or {not_implemented}
  or {bad_gateway}
  or {service_unavailable}
  or {gateway_timeout}
  or {http_version_not_supported}

private function int code_of_status(web_response status) {
  match (status) {
    case {continue}: 100
    case {switching_protocols}: 101
    case {success}: 200
    case {created}: 201
    case {accepted}: 202
    case {non_authoritative_information}: 203
    case {no_content}: 204
    case {reset_content}: 205
    case {partial_content}: 206
    case {multiple_choices}: 300
    case {address_moved}: 301
    case {found}: 302
    case {see_other}: 303
    case {not_modified}: 304
    case {use_proxy}: 305
    case {address_redirected}: 307
    case {bad_request}: 400
    case {unauthorized}: 401
    case {payment_required}: 402
    case {forbidden}: 403
    case {wrong_address}: 404
    case {method_not_allowed}: 405
    case {not_acceptable}: 406
    case {proxy_authentication_required}: 407
    case {request_timeout}: 408
    case {conflict}: 409
    case {gone}: 410
    case {length_required}: 411
    case {precondition_failed}: 412
    case {request_entity_too_large}: 413
    case {request_uri_too_large}: 414
    case {unsupported_media_type}: 415
    case {requested_range_not_satisfiable}: 416
    case {expectation_failed}: 417
    case {internal_server_error}: 500
    case {not_implemented}: 501
    case {bad_gateway}: 502
    case {service_unavailable}: 503
    case {gateway_timeout}: 504
    case {http_version_not_supported}: 505
  }
}

private list(web_response) all_statuses = [
  {continue},
  {switching_protocols},
  {success},
  {created},
  {accepted},
  {non_authoritative_information},
  {no_content},
  {reset_content},
  {partial_content},
  {multiple_choices},
  {address_moved},
  {found},
  {see_other},
  {not_modified},
  {use_proxy},
  {address_redirected},
  {bad_request},
  {unauthorized},
  {payment_required},
  {forbidden},
  {wrong_address},
  {method_not_allowed},
  {not_acceptable},
  {proxy_authentication_required},
  {request_timeout},
  {conflict},
  {gone},
  {length_required},
  {precondition_failed},
  {request_entity_too_large},
  {request_uri_too_large},
  {unsupported_media_type},
  {requested_range_not_satisfiable},
  {expectation_failed},
  {internal_server_error},
  {not_implemented},
  {bad_gateway},
  {service_unavailable},
  {gateway_timeout},
  {http_version_not_supported}
]
