import { Int } from 'type-graphql';
import type { Mes } from '../../kernel/index.js';
import {
  enumOf,
  field,
  INHERITED,
  InstanteScalar,
  MesScalar,
  optional,
  output,
  sql,
  type Tx,
} from '../../platform/index.js';
import { chaveDoMes, porMes, type MesDaEmpresa } from './mes.js';
import { Totais } from './totais.js';

const SITUACOES = {
  aberta: 'Nunca foi encerrada.',
  encerrada: 'Todo o seu ISS foi apurado.',
  sem_movimento: 'Foi encerrada sem notas.',
  reaberta: 'Está em retificação, a pedido ou porque uma nota chegou ou foi cancelada depois do encerramento.',
};
export type SituacaoDaDeclaracao = keyof typeof SITUACOES;
export const SituacaoDaDeclaracaoEnum = enumOf('SituacaoDaDeclaracao', 'Como está o mês de uma empresa.', SITUACOES);

const AUTORES = {
  contribuinte: 'A própria empresa.',
  procurador: 'Quem tem procuração dela, como o seu contador.',
  municipio: 'Um servidor, ou um token da API.',
  sistema: 'O encerramento automático.',
};
const AutorEnum = enumOf('AutorDoEncerramento', 'Quem encerrou um mês.', AUTORES);

@output('O mês de uma empresa: o que prestou, o que tomou e o ISS que deve ao município.', INHERITED)
export class Declaracao {
  @field(() => MesScalar, 'A competência.')
  mes!: Mes;

  empresaId!: string;
}

@output('Um encerramento de um mês, com os números que ele tinha então.', INHERITED)
export class EncerramentoDoMes extends Totais {
  @field(() => Int, 'Zero no primeiro encerramento; nos seguintes, o número da retificação.')
  retificacao!: number;

  @field(() => InstanteScalar, 'Quando.')
  encerradoEm!: Date;

  @field(() => AutorEnum, 'Por quem.')
  autor!: keyof typeof AUTORES;

  @field(() => Boolean, 'Se declarou que não houve movimento.')
  semMovimento!: boolean;

  @optional(() => String, 'De uma retificação, por que o mês foi reaberto.')
  motivo!: string | null;
}

export interface EstadoDoMes {
  readonly situacao: SituacaoDaDeclaracao;
  readonly reencerrarEm: Date | null;
  readonly motivo: string | null;
}

export const NUNCA_ENCERRADO: EstadoDoMes = { situacao: 'aberta', reencerrarEm: null, motivo: null };

export const estadosPorMes = porMes<EstadoDoMes>(
  sql`select * from declaracao where empresa_id = m.empresa_id and mes = m.mes`,
);

export const estadoDe = async (tx: Tx, mes: MesDaEmpresa): Promise<EstadoDoMes> =>
  (await estadosPorMes(tx, [chaveDoMes(mes)]))[0]?.[0] ?? NUNCA_ENCERRADO;

export const estaEncerrado = ({ situacao }: EstadoDoMes): boolean =>
  situacao === 'encerrada' || situacao === 'sem_movimento';

export const encerramentosPorMes = porMes<EncerramentoDoMes>(
  sql`select * from encerramento where empresa_id = m.empresa_id and mes = m.mes order by retificacao`,
);
