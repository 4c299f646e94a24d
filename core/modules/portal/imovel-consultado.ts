import { ID } from 'type-graphql';
import { distintos, garantido, idsDe, type Centavos, type Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  loadAll,
  optional,
  output,
  PUBLIC,
  sql,
  type Tx,
} from '../../platform/index.js';
import {
  atualizar,
  avisosDosEncargos,
  bloqueiosPorDebito,
  debitosEmAberto,
  descreverDebito,
  emPalavras,
  faseDe,
  FaseEnum,
  impedimento,
  origemPorId,
  rotulosDosBloqueios,
  totalDe,
  type Debito,
  type Linha,
} from '../debitos/index.js';
import { imovelPorId, ruaEBairro } from '../imoveis/index.js';
import { lancamentoPorId, linhasDaCotaUnica } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { ocultarNome } from './ocultar-nome.js';
import { consultarPrestacoes, PrestacoesConsultadas } from './prestacoes-consultadas.js';

@output('Um débito em aberto, como o vê quem consulta sem login.', PUBLIC)
export class DebitoConsultado {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'Como as pessoas o chamam: `IPTU 2027, parcela 3 de 8`.')
  descricao!: string;

  @field(() => DataScalar, 'O vencimento.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'Todos os encargos até hoje, com os honorários e as custas.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'Quanto dos acréscimos é de honorários advocatícios.')
  honorarios!: Centavos;

  @field(() => DinheiroScalar, 'Quanto é de custas processuais.')
  custas!: Centavos;

  @field(() => DinheiroScalar, 'O que o quita hoje.')
  total!: Centavos;

  @field(() => Boolean, 'Se o prazo passou.')
  vencido!: boolean;

  @field(() => Boolean, 'Se a cobrança está suspensa. Quem quiser ainda pode pagá-lo.')
  suspenso!: boolean;

  @field(() => Boolean, 'Se o portal emite guia para ele.')
  pagavel!: boolean;

  @field(() => FaseEnum, 'Até onde a sua cobrança chegou.')
  fase!: Fase;

  @field(() => [String], 'O que impede a guia, em uma ou duas palavras: `Parcelado`, `No cartório`.')
  impedimentos!: string[];

  @optional(() => String, 'Como se paga, se o portal não emite guia para ele.')
  comoPagar!: string | null;
}

@output('A oferta de pagar de uma vez, com desconto, todas as parcelas de um lançamento.', PUBLIC)
export class CotaUnicaConsultada {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;

  @field(() => String, 'O tributo e o ano: `IPTU 2027`.')
  descricao!: string;

  @field(() => DataScalar, 'Vale até este dia.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'O que se economiza.')
  desconto!: Centavos;

  @field(() => DinheiroScalar, 'O valor a pagar.')
  total!: Centavos;

  @field(() => [ID], 'As parcelas que ela quita.')
  debitoIds!: string[];
}

@output('Um imóvel, com o que basta para reconhecê-lo e pagar os seus débitos.', PUBLIC)
export class ImovelConsultado {
  @field(() => String, 'A inscrição imobiliária.')
  inscricao!: string;

  @field(() => String, 'A rua e o bairro, sem o número.')
  endereco!: string;

  @optional(() => String, 'O primeiro nome e as iniciais do titular. Nulo se o dono é desconhecido.')
  titular!: string | null;

  @field(() => [DebitoConsultado], 'Os débitos em aberto, pelo vencimento.')
  debitos!: DebitoConsultado[];

  @field(() => [CotaUnicaConsultada], 'As cotas únicas que ainda valem.')
  cotasUnicas!: CotaUnicaConsultada[];

  @field(() => [PrestacoesConsultadas], 'O que há a pagar dos parcelamentos que o titular fez só para este imóvel.')
  prestacoes!: PrestacoesConsultadas[];

  @field(() => [String], 'O que se deve saber sobre os acréscimos.')
  avisos!: string[];
}

type EmAberto = DebitoConsultado & { debito: Debito; saldo: Linha[] };

async function cotasUnicasDe(tx: Tx, abertos: readonly EmAberto[]): Promise<CotaUnicaConsultada[]> {
  const regras = await regrasDe(tx);
  const ids = distintos(abertos.map(({ debito }) => debito.lancamentoId));
  return ids.map(await loadAll(tx, lancamentoPorId, ids)).flatMap((lancamento) => {
    const parcelas = abertos.filter(({ debito }) => debito.lancamentoId === lancamento.id);
    const linhas = linhasDaCotaUnica(
      lancamento,
      parcelas.flatMap(({ saldo }) => saldo),
    );
    if (!linhas || parcelas.some(({ vencido, pagavel }) => vencido || !pagavel)) return [];
    return {
      lancamentoId: lancamento.id,
      descricao: `${regras.nomeDoTributo(lancamento.tributo)} ${lancamento.exercicio}`,
      vencimento: garantido(parcelas[0]).vencimento,
      desconto: lancamento.total - totalDe(linhas),
      total: totalDe(linhas),
      debitoIds: idsDe(parcelas),
    };
  });
}

/** All that a pass shows, as plain values: nothing here leads on into the graph. */
export async function consultarImovel(tx: Tx, imovelId: string): Promise<ImovelConsultado> {
  const regras = await regrasDe(tx);
  const imovel = garantido((await imovelPorId(tx, [imovelId]))[0]);
  const { titular } = garantido((await origemPorId(tx, [imovelId]))[0]);
  const saldos = await debitosEmAberto(tx, sql`d.origem_id = ${imovelId}`);
  const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, idsDe(saldos.map(({ debito }) => debito)));
  const abertos = saldos.map(({ debito, saldo }) => {
    const { id, vencimento } = debito;
    const { encargos } = atualizar(regras, debito, saldo, tx.hoje);
    const semGuia = bloqueiosDe(id).filter(({ impede }) => impede.includes('guia'));
    const bloqueio = impedimento(semGuia, 'guia', tx.hoje);
    return {
      id,
      vencimento,
      debito,
      saldo,
      encargos,
      descricao: descreverDebito(regras, debito),
      acrescimos: encargos.total - totalDe(saldo),
      honorarios: encargos.honorarios,
      custas: encargos.custas,
      total: encargos.total,
      vencido: encargos.emAtraso,
      suspenso: impedimento(bloqueiosDe(id), 'cobranca', tx.hoje) !== undefined,
      pagavel: !bloqueio,
      fase: faseDe(debito),
      impedimentos: rotulosDosBloqueios(semGuia, tx.hoje),
      comoPagar: bloqueio ? emPalavras(bloqueio).comoPagar : null,
    };
  });
  return {
    inscricao: imovel.inscricao,
    endereco: ruaEBairro(imovel),
    titular: titular ? ocultarNome(titular) : null,
    debitos: abertos,
    cotasUnicas: await cotasUnicasDe(tx, abertos),
    prestacoes: abertos.some(({ pagavel }) => !pagavel) ? await consultarPrestacoes(tx, imovelId) : [],
    avisos: avisosDosEncargos(abertos.map(({ encargos }) => encargos)),
  };
}
