import { Slot } from '../modules';

/** On both logins, under the password: an identity provider, a certificate. `volta` is the screen to open afterwards. */
export const outrosMeiosDeEntrar = new Slot<{ volta: string }>();

/** More sections of "Minha conta", in either area. */
export const secoesDaConta = new Slot<object>();
