import { ID } from 'type-graphql';
import { somar, type Centavos, type Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, enumOf, field, optional, output, rowBy } from '../../platform/index.js';
import { EtapaEnum, VER_REGUA, type NomeDaEtapa } from './regua.js';

const DESFECHOS = {
  feito: 'Deu o passo.',
  passado: 'Ficou de fora: suspenso, parcelado, prescrito, abaixo do piso ou à espera de revisão.',
  devolvido: 'A etapa o recusou. Volta a ser examinado depois de `diasParaRever`.',
  falhou: 'A etapa falhou para este devedor, e tenta de novo na passagem seguinte.',
};
export type Desfecho = keyof typeof DESFECHOS;
export const DesfechoEnum = enumOf('DesfechoNaRegua', 'O que uma etapa fez, ou faria, de um débito.', DESFECHOS);

@output('Uma vez em que a régua de cobrança passou pelos débitos, ou uma simulação.', VER_REGUA)
export class PassagemDaRegua {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia em que começou.')
  dia!: Data;

  @optional(() => DataScalar, 'A noite a que corresponde. Nula se alguém a pediu.')
  noite!: Data | null;

  @field(() => Boolean, 'Se foi só uma simulação, que nada muda.')
  simulada!: boolean;

  atoId!: string;
}

export const passagemPorId = rowBy<PassagemDaRegua>('passagem_da_regua');

@output('Os débitos de um devedor que tiveram a mesma sorte em uma etapa.', VER_REGUA)
export class ItemDaPassagem {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => EtapaEnum, 'A etapa.')
  etapa!: NomeDaEtapa;

  @field(() => DesfechoEnum, 'O que ela fez.')
  desfecho!: Desfecho;

  @optional(() => String, 'Por que não deram o passo.')
  motivo!: string | null;

  @field(() => DinheiroScalar, 'A sua soma naquele dia, com os acréscimos.')
  valor!: Centavos;

  contribuinteId!: string | null;
  debitoIds!: string[];
}

export type NovoItem = Omit<ItemDaPassagem, 'id'>;

export interface Total {
  readonly debitos: number;
  readonly valor: Centavos;
}

export type TotaisDaEtapa = Readonly<Record<Desfecho, Total>>;

const NADA: Total = { debitos: 0, valor: 0n };
export const ETAPA_VAZIA: TotaisDaEtapa = { feito: NADA, passado: NADA, devolvido: NADA, falhou: NADA };

export function somarItens(totais: TotaisDaEtapa, itens: readonly NovoItem[]): TotaisDaEtapa {
  const mais = (desfecho: Desfecho): Total => {
    const seus = itens.filter((item) => item.desfecho === desfecho);
    return {
      debitos: totais[desfecho].debitos + seus.flatMap(({ debitoIds }) => debitoIds).length,
      valor: totais[desfecho].valor + somar(seus, ({ valor }) => valor),
    };
  };
  return { feito: mais('feito'), passado: mais('passado'), devolvido: mais('devolvido'), falhou: mais('falhou') };
}
