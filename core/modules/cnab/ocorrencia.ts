import { ID, Int } from 'type-graphql';
import type { TipoDeOcorrencia } from '../../formats/cnab/index.js';
import type { Centavos, Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, enumOf, field, optional, output } from '../../platform/index.js';
import { VER_PAGAMENTOS } from '../arrecadacao/index.js';

const TIPOS: Record<Exclude<TipoDeOcorrencia, 'pagamento'>, string> = {
  registro: 'O banco registrou o boleto.',
  rejeicao: 'O banco recusou o boleto.',
  alteracao: 'O banco alterou o boleto.',
  instrucao_recusada: 'O banco recusou uma alteração ou uma baixa.',
  baixa: 'O banco baixou o boleto, sem pagamento.',
  estorno: 'O banco estornou um pagamento, ou o cheque voltou.',
  tarifa: 'O banco cobrou tarifa ou custas.',
  outra: 'Qualquer outro aviso.',
};
const TipoEnum = enumOf('TipoDeOcorrenciaDeBoleto', 'O que o banco informou de um boleto.', TIPOS);

const EFEITOS = {
  aceito: 'O boleto passou a poder ser pago.',
  recusado: 'O boleto ficou como recusado.',
  baixado: 'O boleto deixou de valer.',
  estornado: 'O pagamento foi estornado.',
  sem_pagamento: 'Não há o que estornar. Se o pagamento vier em um retorno anterior a este, será estornado então.',
  a_conferir: 'Nada mudou, mas é preciso conferir com o banco.',
  desconhecido: 'O boleto não foi emitido aqui.',
  nenhum: 'Nada havia a mudar.',
};
export type Efeito = keyof typeof EFEITOS;
export const EfeitoEnum = enumOf('EfeitoDaOcorrenciaDeBoleto', 'O que uma ocorrência fez.', EFEITOS);

@output('Uma linha de um retorno CNAB que não é um pagamento.', VER_PAGAMENTOS)
export class OcorrenciaDeBoleto {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => Int, 'A linha do arquivo.')
  linha!: number;

  @field(() => TipoEnum, 'O que o banco informou.')
  tipo!: keyof typeof TIPOS;

  @field(() => String, 'O código que o banco lhe dá.')
  movimento!: string;

  @field(() => String, 'Esse código, em palavras.')
  descricao!: string;

  @optional(() => String, 'Os motivos de uma recusa ou de uma baixa.')
  motivo!: string | null;

  @field(() => EfeitoEnum, 'O que fez.')
  efeito!: Efeito;

  @field(() => String, 'O nosso número, sem o dígito. É vazio em uma tarifa que não é de um boleto.')
  nossoNumero!: string;

  @field(() => DinheiroScalar, 'O valor do boleto.')
  valor!: Centavos;

  @field(() => DinheiroScalar, 'A tarifa cobrada nesta linha.')
  tarifa!: Centavos;

  @field(() => DataScalar, 'O dia, segundo o banco.')
  ocorridoEm!: Data;

  /** What the bank wrote where a payment has its amount. */
  valorInformado!: Centavos;
  nsr!: number;
  retornoId!: string;
  cobrancaId!: string | null;
  pagamentoId!: string | null;
}
