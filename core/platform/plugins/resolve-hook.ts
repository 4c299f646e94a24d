import type { ResolveHook } from 'node:module';

/**
 * Gives every plugin the running installation's `erario/plugin`. A plugin then needs no install of its own,
 * and a second copy of the package can never bring a second `Decimal` class.
 */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, /^erario\/(plugin|testing)$/.test(specifier) ? { ...context, parentURL: import.meta.url } : context);
