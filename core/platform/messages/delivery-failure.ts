/** Why a message did not go, in words for staff. A `permanent` one is not tried again. */
export class DeliveryFailure extends Error {
  constructor(
    message: string,
    readonly permanent = false,
  ) {
    super(message);
  }
}
