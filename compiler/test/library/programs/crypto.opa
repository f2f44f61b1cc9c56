import stdlib.crypto
abc = Binary.of_string("abc")
function starts(digests) { List.map(function(digest) { String.sub(0, 8, Binary.to_hex(digest)) }, digests) }
show(Crypto.Hash.md5("abc")) //> 900150983cd24fb0d6963f7d28e17f72
show(Crypto.Hash.sha2("abc")) //> ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad
show(starts([Crypto.Hash.md5_bin(abc), Crypto.Hash.sha1(abc), Crypto.Hash.sha256(abc), Crypto.Hash.sha512(abc), Crypto.Hash.ripemd160(abc)]))
//> [90015098, a9993e36, ba7816bf, ddaf35a1, 8eb208f7]
// The second test case of RFC 2202, RFC 2286 and RFC 4231.
question = "what do ya want for nothing?"
show(starts(List.map(function(hmac) { hmac(Binary.of_string("Jefe"), Binary.of_string(question)) }, [Crypto.HMAC.md5, Crypto.HMAC.sha1, Crypto.HMAC.sha256, Crypto.HMAC.sha512, Crypto.HMAC.ripemd160])))
//> [750c783e, effcdf6a, 5bdcc146, 164b7a7b, dda6c021]
show(List.map(String.sub(0, 8, _), [Crypto.Hash.hmac_sha1("Jefe", question), Crypto.Hash.hmac_sha256("Jefe", question)]))
//> [effcdf6a, 5bdcc146]
show(Crypto.Base64.encode(Binary.of_string("a"))) //> YQ==
show(Crypto.Base64.encode_compact(Binary.of_string("a"))) //> YQ
show(Binary.to_string(Crypto.Base64.decode("YQ"))) //> a
show(base64_decode(base64_encode("é"))) //> é
show(List.map(String.length, String.explode("\r\n", Crypto.Base64.encode_multiline(Crypto.random(60))))) //> [76, 4]
function works(salt, check) { check(abc, salt(abc, 8)) && not(check(Binary.of_string("abd"), salt(abc, 8))) && salt(abc, 8) != salt(abc, 8) }
show(works(Crypto.Salt.md5, Crypto.Salt.check_md5)) //> true
show(works(Crypto.Salt.sha1, Crypto.Salt.check_sha1)) //> true
show(works(Crypto.Salt.sha256, Crypto.Salt.check_sha256)) //> true
show(works(Crypto.Salt.sha512, Crypto.Salt.check_sha512)) //> true
show(works(Crypto.Salt.ripemd160, Crypto.Salt.check_ripemd160)) //> true
show(Crypto.Base64.encode("é") + Crypto.Base64.encode(Binary.of_string("é"))) //> w6k=w6k=
show(String.length(Crypto.Base64.decode("w6k="))) //> 1
show(Binary.length(Crypto.Base64.decode("w6k="))) //> 2
