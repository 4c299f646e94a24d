import { anoDe, dataDe, garantido, somarMeses } from '../../kernel/index.js';
import type { EnderecoFiscal } from '../../legislacao/index.js';
import { abrirEmpresa, concederBeneficio, declararFaturamento, definirSocios } from '../../modules/empresas/index.js';
import { aceitarProcuracao, outorgarProcuracao } from '../../modules/representacao/index.js';
import { sql, type Act, type Session } from '../../platform/index.js';
import { CEP_DE_EXEMPLO, RUAS } from '../cadastro.js';
import { CIDADAOS } from '../contas.js';
import { PODERES_DO_CONTADOR, receberNoPortal } from '../representacao.js';
import { Sorteio } from '../sorteio.js';
import { umaVez } from '../uma-vez.js';
import { agir, empresaDe, mesEm } from './agir.js';
import { DENTISTA, ELENCO, ESCOLA, JARDINEIRO, OFICINA, type Prestador } from './elenco.js';

const ANOS_DE_ATIVIDADE = 2;

export function enderecoDe(nome: string, municipio: string): EnderecoFiscal {
  const sorteio = new Sorteio(nome);
  const [logradouro, numero] = [sorteio.um(RUAS), String(sorteio.entre(1, 1900))];
  return { logradouro, numero, bairro: 'Centro', cep: CEP_DE_EXEMPLO, municipio };
}

/** Whoever is established in the town may issue from this day on. */
export async function inscrever(act: Act, quem: Prestador, cpfCnpj = garantido(quem.cpfCnpj)): Promise<void> {
  const { inscricao, nome, enquadramento, faturamento: receita } = quem;
  const tipo = quem === JARDINEIRO ? 'avulso' : quem.municipio ? 'de_fora' : null;
  const { id: empresaId } = await abrirEmpresa(act, {
    ...{ cpfCnpj, inscricao, nome, tipo, enquadramento },
    abertura: dataDe(anoDe(act.hoje) - ANOS_DE_ATIVIDADE, 3, 1),
    autorizadaDesde: tipo ? null : act.hoje,
    endereco: enderecoDe(nome, quem.municipio ?? act.tenant.codigoIbge),
    cnaes: [quem.cnae],
    servicos: [{ item: quem.item, codigoNacional: quem.codigoNacional }],
  });
  if (!receita) return;
  const meses = Array.from({ length: 13 }, (_, atras) => ({ mes: mesEm(act.hoje, -atras), receita }));
  await declararFaturamento(act, { empresaId, meses });
}

async function darSocios(act: Act): Promise<void> {
  const { id: empresaId, abertura: desde } = await empresaDe(act, OFICINA);
  const pessoas = await act.query<{ id: string }>(
    sql`select id from contribuinte where cpf_cnpj like '9__________' order by cpf_cnpj limit 2`,
  );
  const socios = pessoas.map(({ id }, posicao) => ({
    contribuinteId: id,
    participacao: '50',
    administrador: posicao === 0,
  }));
  await definirSocios(act, { empresaId, desde, socios });
}

async function contratarOContador(session: Session, quem: Prestador): Promise<void> {
  const id = await umaVez(session, `procuração de ${quem.inscricao}`, 'outorgarProcuracao', async (act) => {
    const procuracao = await outorgarProcuracao(act, {
      contribuinteId: (await empresaDe(act, quem)).contribuinteId,
      email: CIDADAOS.contador.email,
      poderes: PODERES_DO_CONTADOR,
      validaAte: somarMeses(act.hoje, 12),
      instrumento: 'Instrumento particular de exemplo',
    });
    return procuracao.id;
  });
  await agir(session, quem, ['aceitarProcuracao', ''], (act) => aceitarProcuracao(act, id).then(() => null));
}

/** Everyone but the dentist, whose year begins earlier. */
export async function abrirOCadastro(session: Session): Promise<void> {
  const daCidada = await umaVez(session, 'conta da cidadã', 'vincularConta', receberNoPortal);
  await umaVez(session, 'cadastro do ISS', 'abrirEmpresa', async (act) => {
    for (const quem of ELENCO) if (quem !== DENTISTA) await inscrever(act, quem, quem.cpfCnpj ?? daCidada);
  });
  await umaVez(session, 'sócios', 'definirSocios', darSocios);
  await umaVez(session, 'imunidade da escola', 'concederBeneficioFiscal', async (act) => {
    const { id: empresaId, abertura: inicio } = await empresaDe(act, ESCOLA);
    const fundamento = 'Constituição Federal, art. 150, VI, c';
    await concederBeneficio(act, { empresaId, inicio, fundamento, tipo: 'imunidade' });
  });
  for (const quem of ELENCO) if (quem.conta === 'contador') await contratarOContador(session, quem);
}
