/** Where someone goes on signing in, unless they were on their way to another screen. */
export const HOME = '/painel';
