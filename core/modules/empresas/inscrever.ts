import { normalizar } from '../../kernel/index.js';
import type { Parte } from '../../legislacao/index.js';
import { newId, sql, takeNumbers, takeTurn, type Act } from '../../platform/index.js';
import { contribuintesPorDocumento, incluirContribuintes, SEM_NOME } from '../contribuintes/index.js';
import { empresasPorDocumento, escolherInscricao, semMascaraNemZeros } from './achar-empresa.js';
import { Empresa } from './empresa.entity.js';

export type NovaEmpresa = Pick<Empresa, 'tipo' | 'abertura'> &
  Partial<Omit<Empresa, 'id' | 'contribuinteId' | 'chave' | 'busca'>> & {
    readonly cpfCnpj: string;
    readonly nome?: string | null;
  };

/** The next number that no imported inscrição has. */
async function novaInscricao(act: Act): Promise<string> {
  for (;;) {
    const inscricao = String(await takeNumbers(act, 'inscricao-municipal'));
    if (!(await act.first(sql`select from empresa where chave = ${inscricao}`))) return inscricao;
  }
}

/** The columns by which an inscrição is found. */
export const indicesDe = ({ inscricao, nomeFantasia }: { inscricao: string; nomeFantasia?: string | null }) => ({
  chave: semMascaraNemZeros(inscricao),
  busca: normalizar(nomeFantasia ?? ''),
});

/** Takes data that was already checked, and registers the contribuinte too if the number is new. */
export async function inscrever(act: Act, { cpfCnpj, nome, ...dados }: NovaEmpresa): Promise<Empresa> {
  await takeTurn(act, `inscrever:${cpfCnpj}`);
  const [conhecido] = await contribuintesPorDocumento(act, [cpfCnpj]);
  const contribuinteId = conhecido?.principalId ?? newId();
  if (!conhecido) await incluirContribuintes(act, [{ id: contribuinteId, cpfCnpj, nome: nome ?? SEM_NOME }]);
  const inscricao = dados.inscricao ?? (await novaInscricao(act));
  const empresa = act.em.create(Empresa, {
    situacao: 'ativa',
    cnaes: [],
    servicos: [],
    ...dados,
    contribuinteId,
    inscricao,
    ...indicesDe({ ...dados, inscricao }),
  });
  await act.flush();
  return empresa;
}

/** Whoever owes the town ISS has an inscrição, which is opened for them if they never asked for one. */
export async function inscricaoDeOficio(act: Act, cpfCnpj: string, parte: Parte): Promise<Empresa> {
  await takeTurn(act, `inscrever:${cpfCnpj}`);
  const existente = escolherInscricao(
    (await empresasPorDocumento(act, [cpfCnpj])).get(cpfCnpj),
    parte.inscricaoMunicipal,
  );
  return (
    existente ??
    inscrever(act, { cpfCnpj, nome: parte.nome, endereco: parte.endereco, tipo: 'de_fora', abertura: act.hoje })
  );
}
