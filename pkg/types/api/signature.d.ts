/**
 * - `intact`: it verifies, and all that is drawn or read is what was signed.
 * - `partial`: it verifies, but something that is drawn or read was never covered.
 * - `altered`: it fails, or a later change alters what is drawn or read.
 * - `unknown`: a form that cannot be checked.
 */
export type SignatureStatus = 'intact' | 'partial' | 'altered' | 'unknown';
/** A digital signature. None of this says that an invoice is valid or genuine. */
export interface Signature {
    status: SignatureStatus;
    /** Why it is not `intact`, in English; null if it is. */
    reason: string | null;
    algorithm: 'rsa' | 'ecdsa' | 'sm2' | null;
    /** The common name in the signer's certificate. Unless `trusted`, anyone could have chosen it. */
    signer: string | null;
    /** The common name of that certificate's issuer. */
    issuer: string | null;
    /** The signer's own claim, in ISO 8601: UTC with a `Z`, or as written if the file gives no zone. */
    time: string | null;
    /** Whether the certificate chains to one of `roots`, and the chain was in date at `time`. */
    trusted: boolean;
}
export interface SignatureOptions {
    /** PEM texts, each of one or more certificates. */
    roots?: string[];
}
