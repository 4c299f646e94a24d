/** Why a call to an outside system failed, in words for staff. A `permanent` one is not tried again. */
export class OutboundFailure extends Error {
  constructor(
    message: string,
    readonly permanent = false,
  ) {
    super(message);
  }
}

export const worthRetrying = (status: number): boolean => status >= 500 || status === 408 || status === 429;
