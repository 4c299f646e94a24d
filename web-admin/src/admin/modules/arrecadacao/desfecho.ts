import { count, money } from '@/shared/format';
import type { GuiaPagaFragment, PagamentoComDesfechoFragment } from './pagamentos.generated';

/** `repetido` is there when the lines are those of a file that was sent again. */
export type Pagamento = PagamentoComDesfechoFragment & { repetido?: boolean };
export type Desfecho = Pagamento['desfecho'];

export const DESFECHOS: Record<Desfecho, { rotulo: string; cor: string }> = {
  QUITOU: { rotulo: 'Quitou', cor: 'green' },
  PARCIAL: { rotulo: 'Pago a menor', cor: 'yellow' },
  EXCEDENTE: { rotulo: 'Pago a maior', cor: 'blue' },
  CREDITO: { rotulo: 'Virou crédito', cor: 'blue' },
  NAO_IDENTIFICADO: { rotulo: 'Não identificado', cor: 'red' },
  RECEITA: { rotulo: 'Receita', cor: 'green' },
  RESTITUIDO: { rotulo: 'Restituído', cor: 'gray' },
  PAREADO: { rotulo: 'Já informado', cor: 'gray' },
  DUVIDOSO: { rotulo: 'Talvez repetido', cor: 'yellow' },
  ESTORNADO: { rotulo: 'Estornado', cor: 'gray' },
  SEM_VALOR: { rotulo: 'Sem valor', cor: 'gray' },
};

export const ORIGENS: Record<Pagamento['origem'], string> = {
  RETORNO: 'Arquivo do banco',
  API: 'API do banco',
  CARTORIO: 'Cartório de protesto',
  MANUAL: 'Registro manual',
};

export function rotuloDe({ desfecho, diasDeAtraso, repetido }: Pagamento): { rotulo: string; cor: string } {
  if (repetido) return { rotulo: 'Repetido', cor: 'gray' };
  return desfecho === 'QUITOU' && diasDeAtraso > 0
    ? { ...DESFECHOS.QUITOU, rotulo: 'Quitou com atraso' }
    : DESFECHOS[desfecho];
}

function doDinheiro({ desfecho, acrescimos, descontos, restante, credito, guia, entrouComo }: Pagamento): string {
  switch (desfecho) {
    case 'QUITOU':
      if (acrescimos !== '0.00') return `Com ${money(acrescimos)} de acréscimos.`;
      return descontos === '0.00' ? '' : `Com ${money(descontos)} de desconto.`;
    case 'PARCIAL':
      return `Ficaram ${money(restante)} em aberto, mais os acréscimos que houver.`;
    case 'EXCEDENTE':
      return `Sobraram ${money(credito)}, que viraram crédito.`;
    case 'CREDITO':
      return 'O débito já estava pago, cancelado ou bloqueado.';
    case 'NAO_IDENTIFICADO':
      return guia
        ? 'Falta a regra ou o índice para calcular os acréscimos.'
        : 'O que o banco informou não confere com nenhuma guia do município.';
    case 'RECEITA':
      return `Entrou sem débito, como ${entrouComo.join(', ')}.`;
    case 'RESTITUIDO':
      return 'Não foi identificado.';
    case 'PAREADO':
      return 'O mesmo dinheiro foi informado por outro meio. Conta uma vez só.';
    case 'DUVIDOSO':
      return 'A guia tem outro pagamento parecido, que pode ser este mesmo.';
    case 'ESTORNADO':
      return 'Não conta mais para nenhum débito.';
    case 'SEM_VALOR':
      return 'O banco informou valor zero.';
  }
}

function dosUsos({ compensado, restituido }: Pagamento): string[] {
  return [
    ...(compensado === '0.00' ? [] : [`${money(compensado)} foram compensados.`]),
    ...(restituido === '0.00' ? [] : [`${money(restituido)} foram restituídos.`]),
  ];
}

/** What a payment did, in a sentence or two. Empty when it simply settled its guia, in time. */
export function explicacaoDe(pagamento: Pagamento): string {
  const { desfecho, diasDeAtraso, repetido } = pagamento;
  if (repetido) return `Já tinha sido baixado (${DESFECHOS[desfecho].rotulo.toLowerCase()}). Nada mudou.`;
  const atrasado = diasDeAtraso > 0 && ['QUITOU', 'PARCIAL', 'EXCEDENTE'].includes(desfecho);
  const atraso = atrasado ? `${count(diasDeAtraso, 'dia', 'dias')} de atraso.` : '';
  return [atraso, doDinheiro(pagamento), ...dosUsos(pagamento)].filter(Boolean).join(' ');
}

export function tipoDaGuia({ tipo, parcela, titulo }: GuiaPagaFragment): string {
  return tipo === 'PARCELA' ? `Parcela ${parcela}` : titulo;
}
