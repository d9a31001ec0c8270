/**
 * - `intact`: it verifies, and everything that is drawn or read is what was signed.
 * - `partial`: it verifies, but does not cover everything that is drawn or read.
 * - `altered`: it fails, is broken or was removed, or the document was changed after it.
 * - `unknown`: it is in a form that this package cannot check.
 * - `unchecked`: the check could not be finished.
 */
export type SignatureStatus = 'intact' | 'partial' | 'altered' | 'unknown' | 'unchecked';

/**
 * Why a signature is not intact.
 * - `altered`: `mismatch`, `broken`, `removed`, `updated`
 * - `partial`: `uncovered`, `amended`
 * - `unknown`: `unsupported`, `no-certificate`, `blank`
 * - `unchecked`: `truncated`, `limit`
 */
export type SignatureCause =
  | 'mismatch'
  | 'broken'
  | 'removed'
  | 'updated'
  | 'uncovered'
  | 'amended'
  | 'unsupported'
  | 'no-certificate'
  | 'blank'
  | 'truncated'
  | 'limit';

/** A digital signature. None of this says that an invoice is valid or genuine. */
export interface Signature {
  status: SignatureStatus;
  /** Null if it is `intact`. */
  cause: SignatureCause | null;
  /** The cause in English, with the page or file concerned. */
  reason: string | null;
  algorithm: 'rsa' | 'ecdsa' | 'sm2' | null;
  /** The common name in the signer's certificate. Unless `trusted`, anyone could have chosen it. */
  signer: string | null;
  /** The common name of that certificate's issuer. */
  issuer: string | null;
  /** The signer's own claim, in ISO 8601: UTC with a `Z`, or as written if the file gives no zone. */
  time: string | null;
  /** Whether it is `intact` or `partial`, and its certificate is one for signing that chained to `roots` at `time`. */
  trusted: boolean;
}

export interface SignatureOptions {
  /** PEM texts, each of one or more certificates. */
  roots?: string[];
}
