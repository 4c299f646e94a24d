import ipaddr from 'ipaddr.js';
import { z } from 'zod';
import { seconds } from '../timeout-setting.js';

export const ANY_PUBLIC = 'public';

const isRule = (rule: string) => rule === ANY_PUBLIC || ipaddr.isValid(rule) || ipaddr.isValidCIDR(rule);

export const outboundVariables = z.object({
  OUTBOUND_ALLOW: z
    .string()
    .transform((text) => text.split(',').map((rule) => rule.trim()))
    .refine((rules) => rules.every(isRule), 'separe por vírgula "public", endereços IP e faixas como 192.0.2.0/24')
    .default([]),
  OUTBOUND_TIMEOUT: seconds(20),
});

export const outboundSettings = (data: z.infer<typeof outboundVariables>) => ({
  outbound: { allow: data.OUTBOUND_ALLOW, timeoutMs: data.OUTBOUND_TIMEOUT },
});
