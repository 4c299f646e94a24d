import { ID } from 'type-graphql';
import { agrupar, compararParaPessoas, garantido, somar, type Data, type Mes } from '../../kernel/index.js';
import { primeiroDiaDe, ultimoDiaDe } from '../../legislacao/index.js';
import {
  can,
  DataScalar,
  DecimalScalar,
  field,
  INHERITED,
  MesScalar,
  optional,
  output,
  sql,
  type Tx,
} from '../../platform/index.js';
import { GERIR_PONTOS, VER_OS_SEUS_PONTOS } from './permissoes.js';
import { emPontos, PONTOS_E_ESTORNOS, type Ponto } from './ponto.js';

@output('Pontos ganhos, estornados ou lançados pela chefia.', INHERITED)
export class LinhaDePontos {
  @field(() => DataScalar, 'O dia em que contam.')
  dia!: Data;

  @field(() => String, 'A atividade.')
  descricao!: string;

  @field(() => DecimalScalar, 'A parte deste servidor. Negativa em um estorno.')
  pontos!: string;

  @optional(() => DecimalScalar, 'Se foram divididos, os de toda a equipe.')
  daEquipe!: string | null;

  @field(() => Boolean, 'Se tira os pontos de um processo ou de um auto que foi cancelado.')
  estorno!: boolean;

  @optional(() => String, 'Em um lançamento da chefia, quem o fez e por quê.')
  justificativa!: string | null;

  processoId!: string | null;
}

@output('Os pontos de um servidor em um mês.', INHERITED)
class ExtratoDePontos {
  @field(() => ID, 'O usuário.')
  servidorId!: string;

  @field(() => String, 'O seu nome.')
  nome!: string;

  @field(() => DecimalScalar, 'O que ganhou em processos.')
  ganhos!: string;

  @field(() => DecimalScalar, 'O que os cancelamentos deste mês lhe tiraram. Nunca é positivo.')
  estornos!: string;

  @field(() => DecimalScalar, 'O que a chefia lançou.')
  lancados!: string;

  @field(() => DecimalScalar, 'A soma dos três.')
  total!: string;

  @field(() => [LinhaDePontos], 'Por dia.')
  linhas!: LinhaDePontos[];
}

@output('Os pontos de um mês. Sem `produtividade.gerir`, só os de quem pergunta.', VER_OS_SEUS_PONTOS)
export class MesDeProdutividade {
  @field(() => MesScalar, 'O mês.')
  mes!: Mes;

  @optional(() => DataScalar, 'Quando foi fechado. Depois disso, não muda.')
  fechadoEm!: Data | null;

  @optional(() => String, 'Quem o fechou.')
  fechadoPor!: string | null;

  @field(() => Boolean, 'Se algum dos pontos vem de um valor de exemplo.')
  exemplo!: boolean;

  @field(() => [ExtratoDePontos], 'De quem tem alguma linha, por nome.')
  extratos!: ExtratoDePontos[];
}

type Lido = Ponto & Pick<LinhaDePontos, 'estorno' | 'justificativa'> & { readonly nome: string };

function extratoDe(lidos: readonly Lido[]): ExtratoDePontos {
  const { servidorId, nome } = garantido(lidos[0]);
  const soma = (conta: (lido: Lido) => unknown) => emPontos(somar(lidos.filter(conta), ({ valor }) => valor));
  return {
    servidorId,
    nome,
    ganhos: soma(({ processoId, estorno }) => processoId && !estorno),
    estornos: soma(({ estorno }) => estorno),
    lancados: soma(({ processoId }) => !processoId),
    total: soma(() => true),
    linhas: lidos.map(({ valor, inteiro, ...linha }) => ({
      ...linha,
      pontos: emPontos(valor),
      daEquipe: inteiro === valor ? null : emPontos(inteiro),
    })),
  };
}

export async function lerProdutividade(tx: Tx, mes: Mes): Promise<MesDeProdutividade> {
  const lidos = await tx.query<Lido>(sql`
    select p.*, u.nome,
      (select autor || ': ' || motivo from ato where id = p.ato_id and p.processo_id is null) as justificativa
    from ${PONTOS_E_ESTORNOS} p join usuario u on u.id = p.servidor_id
    where p.dia between ${primeiroDiaDe(mes)} and ${ultimoDiaDe(mes)}
      and (${can(tx.actor, GERIR_PONTOS)} or p.servidor_id = ${tx.actor.id}::uuid)
    order by p.dia, p.estorno, p.id`);
  const fechamento = await tx.first<{ fechadoEm: Data; autor: string }>(
    sql`select f.fechado_em, a.autor from fechamento_de_pontos f join ato a on a.id = f.ato_id where f.mes = ${mes}`,
  );
  const extratos = [...agrupar(lidos, ({ servidorId }) => servidorId).values()].map(extratoDe);
  return {
    mes,
    fechadoEm: fechamento?.fechadoEm ?? null,
    fechadoPor: fechamento?.autor ?? null,
    exemplo: lidos.some(({ exemplo }) => exemplo),
    extratos: extratos.sort((um, outro) => compararParaPessoas(um.nome, outro.nome)),
  };
}
