import { distintos, ehCpf, lerCpfCnpj, type Data } from '../../kernel/index.js';
import { ehPessoaJuridica, type Criticas, type Dps, type DpsInformada, type Parte } from '../../legislacao/index.js';
import { loadAll, sql, type Tx } from '../../platform/index.js';
import {
  empresasPorDocumento,
  enquadramentoEm,
  enquadramentosPorEmpresa,
  escolherInscricao,
} from '../empresas/index.js';
import { teorDe, type Nfse } from './nfse.js';

/** What the town knows of the customers in a batch. */
export interface Tomadores {
  completar(tomador: Parte | null | undefined): Parte | null | undefined;
  ehSubstituto(tomador: Parte | null | undefined, data: Data): boolean;
}

const documentoDe = (parte: Parte | null | undefined) => lerCpfCnpj(parte?.cpfCnpj ?? '') ?? '';

async function dasUltimasNotas(
  tx: Tx,
  empresaId: string,
  documentos: readonly string[],
): Promise<Map<string | null, Parte | null | undefined>> {
  if (documentos.length === 0) return new Map();
  const notas = await tx.query<Nfse>(sql`
    select n.* from unnest(${documentos}::text[]) d (documento), lateral (
      select cpf_cnpj_do_tomador, teor from nfse
      where cpf_cnpj_do_tomador = d.documento and empresa_id = ${empresaId} and cancelamento_id is null order by id desc limit 1) n`);
  return new Map(notas.map((nota) => [nota.cpfCnpjDoTomador, teorDe(nota).dps.tomador]));
}

/** A provider gets back only what it once wrote itself, or a company's public data: never a citizen's from the register. */
export async function lerTomadores(
  tx: Tx,
  empresaId: string | null,
  informadas: readonly DpsInformada[],
): Promise<Tomadores> {
  const documentos = (partes: readonly DpsInformada[]) =>
    distintos(partes.map(({ tomador }) => documentoDe(tomador))).filter(Boolean);
  const inscritas = await empresasPorDocumento(tx, documentos(informadas));
  const enquadramentosDe = await loadAll(
    tx,
    enquadramentosPorEmpresa,
    [...inscritas.values()].flat().map(({ id }) => id),
  );
  const anteriores = await dasUltimasNotas(
    tx,
    empresaId ?? '',
    empresaId ? documentos(informadas.filter(({ tomador }) => !tomador?.nome)) : [],
  );
  const inscricaoDe = (tomador: Parte | null | undefined) =>
    escolherInscricao(inscritas.get(documentoDe(tomador)), tomador?.inscricaoMunicipal);

  return {
    completar(tomador) {
      const documento = documentoDe(tomador);
      if (!tomador || !documento) return tomador;
      const anterior = tomador.nome ? undefined : anteriores.get(documento);
      const publica = ehCpf(documento) ? undefined : inscricaoDe(tomador);
      return {
        ...tomador,
        nome: tomador.nome ?? anterior?.nome ?? publica?.nome,
        endereco: tomador.endereco ?? anterior?.endereco ?? publica?.endereco,
        email: tomador.email ?? anterior?.email,
        telefone: tomador.telefone ?? anterior?.telefone,
      };
    },
    ehSubstituto(tomador, data) {
      const empresa = inscricaoDe(tomador);
      return Boolean(empresa && enquadramentoEm(enquadramentosDe(empresa.id), data)?.substituto);
    },
  };
}

/** The national repository refuses a company with no address. */
export function conferirTomador(criticas: Criticas, { tomador }: Dps, doPrestador: string | null | undefined): void {
  if (tomador?.cpfCnpj && tomador.cpfCnpj === doPrestador)
    criticas.anotar('E52', 'tomador.cpfCnpj', 'O tomador é o próprio prestador.');
  if (!ehPessoaJuridica(tomador)) return;
  if (!tomador?.nome) criticas.anotar('E118', 'tomador.nome', 'Informe a razão social do tomador.');
  const { logradouro, municipio, cep, pais } = tomador?.endereco ?? {};
  if (!logradouro || !(pais ?? (municipio && cep)))
    criticas.anotar('E56', 'tomador.endereco.logradouro', 'Informe o endereço do tomador, com o CEP e o município.');
}
