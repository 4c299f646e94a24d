// Last May a batch of CDAs went to the notary and met each kind of end. Another went a few days ago, and is still there.
import { anoDe, dataDe, garantido, idsDe, somarDias, type Data } from '../../kernel/index.js';
import { alterarContribuinte, type Endereco } from '../../modules/contribuintes/index.js';
import { devidoNasCdas } from '../../modules/divida-ativa/index.js';
import { emitirGuia } from '../../modules/guias/index.js';
import {
  cdaAProtestar,
  gravarProximoArquivo,
  protestarCdas,
  protestoPorId,
  receberDaCra,
  salvarLigacaoComACra,
} from '../../modules/protesto/index.js';
import { nomeDoArquivo } from '../../formats/cra/index.js';
import { read, sql, type Act } from '../../platform/index.js';
import { CEP_DE_EXEMPLO } from '../cadastro.js';
import { paraPagar, type Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';
import { LIGACAO_DE_EXEMPLO, respostaDoCartorio, type Noticia } from './cartorio.js';

type Dito = Omit<Noticia, 'protesto'>;

const PROTESTADO: Dito = { ocorrencia: '2', custas: 8924n };
const PAGO: Dito = { ocorrencia: '1' };
const DEVOLVIDO: Dito = { ocorrencia: '5', irregularidade: '06' };
const DESFECHOS = [PROTESTADO, PAGO, DEVOLVIDO, PROTESTADO, PROTESTADO, PAGO];

/** Of people who have no login and live in the town, who get the CEP that a notary needs. */
async function escolher(act: Act, quantas: number): Promise<string[]> {
  const cdas = await act.query<{ id: string; contribuinteId: string; enderecos: Endereco[]; endereco: Endereco }>(sql`
    select distinct on (p.id) c.id, p.id as contribuinte_id, p.enderecos, c.devedores -> 0 -> 'endereco' as endereco
    from cda c join contribuinte p on p.id = c.contribuinte_id
    where p.principal_id = p.id and p.cpf_cnpj ~ '^[0-9]+$' and json_array_length(c.devedores) = 1
      and c.devedores -> 0 -> 'endereco' ->> 'cidade' = ${act.tenant.nome} and ${cdaAProtestar(sql`c.id`, act.hoje)}
      and not exists (select from vinculo v where v.cpf_cnpj = p.cpf_cnpj)
    order by p.id desc, c.id limit ${quantas}`);
  for (const { contribuinteId, enderecos, endereco } of cdas) {
    const seus: Endereco[] = enderecos.length > 0 ? enderecos : [{ ...endereco, tipo: 'domicilio' }];
    await alterarContribuinte(act, contribuinteId, {
      enderecos: seus.map((um) => ({ ...um, cep: um.cep ?? CEP_DE_EXEMPLO })),
    });
  }
  return idsDe(cdas);
}

async function gerarArquivos(act: Act): Promise<void> {
  while (await gravarProximoArquivo(act));
}

async function responder(
  act: Act,
  tipo: 'confirmacao' | 'retorno',
  ids: readonly string[],
  ditos: readonly Dito[] = [],
) {
  const noticias = (await protestoPorId(act, ids)).map((protesto, indice) => ({
    protesto: garantido(protesto),
    ...ditos[indice],
  }));
  const nome = nomeDoArquivo(tipo, LIGACAO_DE_EXEMPLO.apresentante, act.hoje);
  if (noticias.length > 0) await receberDaCra(act, nome, respostaDoCartorio(tipo, act.hoje, noticias));
}

export function planejarProtestos({ session, hoje, em, pagar }: Roteiro): void {
  const passo = <T>(
    dia: Data,
    nome: string,
    tipo: string,
    fazer: (act: Act) => Promise<T>,
    depois?: (feito: T) => unknown,
  ) => em(dia, () => umaVez(session, `protesto: ${nome}`, tipo, fazer).then(depois));

  /** Gives the list in which its titles will be. */
  function lote(nome: string, dia: Data, quantas: number): string[] {
    const ids: string[] = [];
    const protestar = async (act: Act) => (await protestarCdas(act, await escolher(act, quantas))).protestoIds;
    passo(dia, `lote ${nome}`, 'protestarCdas', protestar, (feitos) => ids.push(...feitos));
    passo(dia, `remessa ${nome}`, 'gerarArquivosDaCra', gerarArquivos);
    passo(somarDias(dia, 1), `confirmação ${nome}`, 'processarArquivoDaCra', (act) =>
      responder(act, 'confirmacao', ids),
    );
    return ids;
  }

  const ano = anoDe(hoje) - 1;
  const credor = { nome: `Município de ${session.tenant.nome}`.slice(0, 45), cep: CEP_DE_EXEMPLO };
  passo(dataDe(ano, 5, 2), 'ligação', 'salvarLigacaoComACra', (act) =>
    salvarLigacaoComACra(act, { ...LIGACAO_DE_EXEMPLO, ...credor }),
  );
  const deMaio = lote('de maio', dataDe(ano, 5, 5), DESFECHOS.length);
  passo(dataDe(ano, 5, 13), 'retorno', 'processarArquivoDaCra', (act) => responder(act, 'retorno', deMaio, DESFECHOS));

  const quitacao = dataDe(ano, 6, 10);
  const emitir = async (act: Act) => {
    const protestos = await protestoPorId(act, deMaio.slice(0, 1));
    const devido = await devidoNasCdas(
      act,
      protestos.map((protesto) => garantido(protesto).cdaId),
      act.hoje,
    );
    const debitoIds = devido.flat().map(({ debito }) => debito.id);
    return debitoIds.length > 0 ? emitirGuia(act, { debitoIds }) : null;
  };
  passo(quitacao, 'guia', 'emitirGuia', emitir, async (guiaId) => {
    if (guiaId) pagar({ ...(await read(session, (tx) => paraPagar(tx, guiaId))), pagoEm: quitacao });
  });
  passo(dataDe(ano, 6, 29), 'anuência', 'gerarArquivosDaCra', gerarArquivos);
  lote('recente', somarDias(hoje, -3), 3);
}
