/** Digests, message authentication, salted hashes and Base64. */
package stdlib.crypto

/** A digest of some data and a salt, with that salt. */
type Crypto.salted = {binary data, binary salt}

/** Digests, message authentication, salted hashes and Base64. */
module Crypto {
  /** Bytes from a secure source of randomness. */
  function binary random(int count) {
    bytes = Binary.create(count)
    repeat(count, function() { Binary.add_uint8(bytes, Random.int(256)) })
    bytes
  }

  /** Bytes as text. A `'bytes` is a `string` or a `binary`. */
  module Base64 {
    /** The bytes in Base64. */
    function string encode('bytes data) { Binary.to_base64(%%binaryOfEither%%(data)) }

    /** Like `encode`, without the `=` at the end. */
    function string encode_compact('bytes data) { String.replace("=", "", encode(data)) }

    /** Like `encode`, in lines of 76 digits, as in mail. */
    function string encode_multiline('bytes data) {
      digits = encode(data)
      function line(int i) { String.substring_unsafe(i * 76, 76, digits) }
      String.concat("\r\n", List.init(line, Math.div_sup(String.length(digits), 76)))
    }

    /** The bytes that Base64 digits stand for. */
    function 'bytes decode(string digits) {
      %%binaryAsType%%(@typeval('bytes), Binary.of_base64(digits))
    }

    /** Another name for `decode`. */
    decode2 = decode
  }

  /** Digests. */
  module Hash {
    /** The MD5 digest of a string, in hexadecimal. */
    function string md5(string source) { Binary.to_hex(md5_bin(Binary.of_string(source))) }

    /** The SHA-256 digest of a string, in hexadecimal. */
    function string sha2(string source) { Binary.to_hex(sha256(Binary.of_string(source))) }

    /** The HMAC of a string with SHA-1, in hexadecimal. */
    function string hmac_sha1(string key, string source) {
      Binary.to_hex(HMAC.sha1(Binary.of_string(key), Binary.of_string(source)))
    }

    /** The HMAC of a string with SHA-256, in hexadecimal. */
    function string hmac_sha256(string key, string source) {
      Binary.to_hex(HMAC.sha256(Binary.of_string(key), Binary.of_string(source)))
    }

    /** The MD5 digest. */
    function binary md5_bin(binary data) { %%hashDigest%%(%%md5Algorithm%%(), data) }

    /** The SHA-1 digest. */
    function binary sha1(binary data) { %%hashDigest%%(%%sha1Algorithm%%(), data) }

    /** The SHA-256 digest. */
    function binary sha256(binary data) { %%hashDigest%%(%%sha256Algorithm%%(), data) }

    /** The SHA-512 digest. */
    function binary sha512(binary data) { %%hashDigest%%(%%sha512Algorithm%%(), data) }

    /** The RIPEMD-160 digest. */
    function binary ripemd160(binary data) { %%hashDigest%%(%%ripemd160Algorithm%%(), data) }
  }

  /** Digests that depend on a secret key. */
  module HMAC {
    /** The HMAC with MD5. */
    function binary md5(binary key, binary data) { %%hmacDigest%%(%%md5Algorithm%%(), key, data) }

    /** The HMAC with SHA-1. */
    function binary sha1(binary key, binary data) { %%hmacDigest%%(%%sha1Algorithm%%(), key, data) }

    /** The HMAC with SHA-256. */
    function binary sha256(binary key, binary data) {
      %%hmacDigest%%(%%sha256Algorithm%%(), key, data)
    }

    /** The HMAC with SHA-512. */
    function binary sha512(binary key, binary data) {
      %%hmacDigest%%(%%sha512Algorithm%%(), key, data)
    }

    /** The HMAC with RIPEMD-160. */
    function binary ripemd160(binary key, binary data) {
      %%hmacDigest%%(%%ripemd160Algorithm%%(), key, data)
    }
  }

  /** Digests of data followed by random bytes, so that equal data gives different digests. */
  module Salt {
    private function Crypto.salted digest((binary -> binary) hash, binary data, binary salt) {
      {data: hash(Binary.of_iter(Iter.of_list([data, salt]))), ~salt}
    }

    /** The MD5 digest with a new salt of `size` bytes. */
    function Crypto.salted md5(binary data, int size) { digest(Hash.md5_bin, data, random(size)) }

    /** Whether `md5` made this digest of this data. */
    function bool check_md5(binary data, Crypto.salted known) {
      digest(Hash.md5_bin, data, known.salt) == known
    }

    /** The SHA-1 digest with a new salt of `size` bytes. */
    function Crypto.salted sha1(binary data, int size) { digest(Hash.sha1, data, random(size)) }

    /** Whether `sha1` made this digest of this data. */
    function bool check_sha1(binary data, Crypto.salted known) {
      digest(Hash.sha1, data, known.salt) == known
    }

    /** The SHA-256 digest with a new salt of `size` bytes. */
    function Crypto.salted sha256(binary data, int size) { digest(Hash.sha256, data, random(size)) }

    /** Whether `sha256` made this digest of this data. */
    function bool check_sha256(binary data, Crypto.salted known) {
      digest(Hash.sha256, data, known.salt) == known
    }

    /** The SHA-512 digest with a new salt of `size` bytes. */
    function Crypto.salted sha512(binary data, int size) { digest(Hash.sha512, data, random(size)) }

    /** Whether `sha512` made this digest of this data. */
    function bool check_sha512(binary data, Crypto.salted known) {
      digest(Hash.sha512, data, known.salt) == known
    }

    /** The RIPEMD-160 digest with a new salt of `size` bytes. */
    function Crypto.salted ripemd160(binary data, int size) {
      digest(Hash.ripemd160, data, random(size))
    }

    /** Whether `ripemd160` made this digest of this data. */
    function bool check_ripemd160(binary data, Crypto.salted known) {
      digest(Hash.ripemd160, data, known.salt) == known
    }
  }
}

/** A string's bytes in Base64. */
function string base64_encode(string source) { Binary.to_base64(Binary.of_string(source)) }

/** The string that Base64 digits stand for. */
function string base64_decode(string digits) { Binary.to_string(Binary.of_base64(digits)) }

/** The older name of `Crypto.Hash`. */
Hash = Crypto.Hash

/** The older name of `Crypto.Hash.md5`. */
md5 = Crypto.Hash.md5

/** The older name of `Crypto.Hash.hmac_sha1`. */
hmac_sha1 = Crypto.Hash.hmac_sha1
