export const FISCALIZAR = 'urbana.fiscalizar';
