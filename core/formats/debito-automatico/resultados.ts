const RESULTADOS: Record<string, string> = {
  '00': 'Debitado.',
  '31': 'Debitado em outro dia, por ser feriado na cidade da agência.',
  '01': 'A conta não tinha saldo.',
  '02': 'O banco não conhece a conta.',
  '04': 'A conta tem uma restrição no banco.',
  '05': 'O valor passa do limite que o cliente autorizou.',
  '10': 'A agência está sendo fechada.',
  '12': 'O banco não aceitou o valor.',
  '13': 'O banco não aceitou a data.',
  '14': 'O banco não aceitou o número da agência.',
  '15': 'O banco não aceitou o número da conta.',
  '18': 'O pedido chegou ao banco depois do vencimento.',
  '30': 'O banco não tem a autorização do cliente.',
  '96': 'O banco só atualizou o cadastro do cliente.',
  '97': 'O banco não achou o pedido que devia cancelar.',
  '98': 'O cancelamento chegou tarde demais: o débito ainda pode ser feito.',
  '99': 'O banco cancelou o pedido.',
};

export const descreverResultado = (codigo: string): string =>
  RESULTADOS[codigo] ?? `O banco não debitou, e respondeu com o código ${codigo}.`;

export const foiDebitado = ({ codigo }: { codigo: string }): boolean => codigo === '00' || codigo === '31';

/** The debit was refused. Codes 96 to 99 are about something else. */
export const foiRecusado = ({ codigo }: { codigo: string }): boolean =>
  !foiDebitado({ codigo }) && !/^9[6-9]$/.test(codigo);
