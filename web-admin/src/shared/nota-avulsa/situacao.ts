import { centavos } from '../format';
import type { Standing } from '../ui';
import type { AvulsaDaListaFragment, SituacaoDoPedidoDeNotaAvulsa } from './nota-avulsa.generated';

export const SITUACOES: Record<SituacaoDoPedidoDeNotaAvulsa, Standing> = {
  RASCUNHO: ['Rascunho', 'gray'],
  AGUARDANDO_PAGAMENTO: ['Aguardando pagamento', 'blue'],
  EMITIDO: ['Nota emitida', 'green'],
  DESISTIDO: ['Desistido', 'gray'],
  CADUCADO: ['Caducado', 'gray'],
  CANCELADO: ['Cancelado', 'gray'],
};

export function situacaoDe({ situacao, saldo, nfse }: AvulsaDaListaFragment): Standing {
  if (nfse && nfse.situacao !== 'NORMAL') return ['Nota cancelada', 'red'];
  return nfse && centavos(saldo) > 0n ? ['Emitida, com ISS em aberto', 'yellow'] : SITUACOES[situacao];
}

export const COMO_FUNCIONA = [
  'A nota avulsa é para quem não emite as próprias notas. Primeiro vem o rascunho, que se altera e se imprime sem custo. Ao confirmá-lo, sai a guia do ISS.',
  'A nota é emitida sozinha quando o banco informa o pagamento de todo o imposto. Se ele não vier, o pedido caduca e nada fica devido.',
];
