import { formatarData, mesDe, type Data } from '../../kernel/index.js';
import {
  calcularIss,
  conferirDps,
  conferirParte,
  Criticas,
  recolhimentoDe,
  recusaDe,
  type Dps,
  type Memoria,
  type Parte,
  type TeorDaNota,
  type Tributacao,
} from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import {
  ehEstabelecida,
  empresasPorDocumento,
  enquadramentoEm,
  enquadramentosPorEmpresa,
  type EmpresaIdentificada,
} from '../empresas/index.js';
import { decaiu } from '../iss/index.js';
import { lerPrestador, lerTomadores, parteDoPrestador, soNoEmissorNacional } from '../nfse/index.js';
import { regrasDe } from '../parametros/index.js';
import type { DocumentoDeclaradoInput } from './declarado.js';

// Whoever declares a document can make a debt for nobody but itself.

interface Calculado {
  readonly teor: TeorDaNota;
  readonly memoria: Memoria;
}

export interface DeclaradoCalculado extends Calculado {
  readonly empresaId: string | null;
  readonly numero: bigint;
  readonly serie: string | null;
  readonly emitidaEm: Date;
}

interface Caso {
  readonly tx: Tx;
  readonly empresa: EmpresaIdentificada;
  readonly documento: DocumentoDeclaradoInput;
  readonly criticas: Criticas;
}

/** Noon in Brasília is the same day in every zone of the country. */
const aoMeioDia = (dia: Data) => new Date(`${dia}T12:00:00-03:00`);

function identificar({ tx, documento, criticas }: Caso) {
  const numero = documento.numero.replace(/[\s./-]/g, '');
  if (!/^\d{1,15}$/.test(numero)) criticas.anotar('E90', 'numero', 'O número do documento deve ter de 1 a 15 dígitos.');
  const serie = (documento.serie ?? '')
    .trim()
    .toUpperCase()
    .replace(/^0+(?=.)/, '');
  if (!/^[\p{L}\d-]{0,5}$/u.test(serie)) criticas.anotar('E93', 'serie', 'A série tem até 5 letras ou dígitos.');
  if (documento.emitidoEm > tx.hoje)
    criticas.anotar('E16', 'emitidoEm', `O dia ${formatarData(documento.emitidoEm)} ainda não chegou.`);
  criticas.recusarSeHouverErro();
  return { numero: BigInt(numero), serie: serie || null, emitidaEm: aoMeioDia(documento.emitidoEm) };
}

function conferirServico({ tx, empresa, documento, criticas }: Caso, tomador: Parte | null | undefined): Dps {
  const competencia = documento.dps.competencia ?? documento.emitidoEm;
  if (decaiu(mesDe(competencia), tx.hoje)) {
    const causa = `Já não se lança o ISS de ${formatarData(mesDe(competencia))}. Confira a data.`;
    criticas.anotar('E2', documento.dps.competencia ? 'competencia' : 'emitidoEm', causa);
  }
  const padroes = { hoje: tx.hoje, municipio: tx.tenant.codigoIbge };
  const dps = conferirDps(criticas, { ...documento.dps, competencia, tomador, rps: null }, padroes);
  const outraParte = documento.papel === 'prestador' ? dps.tomador : null;
  if (outraParte?.cpfCnpj === empresa.cpfCnpj)
    throw recusaDe('E52', 'tomador.cpfCnpj', 'O tomador é o próprio prestador.');
  return dps;
}

async function prestadorDeFora({ tx, empresa, documento, criticas }: Caso): Promise<Parte> {
  const prestador = conferirParte(criticas, 'prestador', documento.prestador) ?? {};
  criticas.recusarSeHouverErro();
  const { cpfCnpj, nome, endereco } = prestador;
  const anotar = (campo: string, mensagem: string) => criticas.anotar('E46', `prestador.${campo}`, mensagem);
  if (!nome) anotar('nome', 'Informe o nome do prestador.');
  if (endereco?.pais) return { ...prestador, cpfCnpj: null, inscricaoMunicipal: null };

  if (!cpfCnpj) anotar('cpfCnpj', 'Informe o CPF ou CNPJ do prestador, ou o seu país.');
  else if (cpfCnpj === empresa.cpfCnpj) anotar('cpfCnpj', 'O prestador é o próprio tomador.');
  if (!endereco?.municipio) anotar('endereco.municipio', 'Informe o município do prestador.');
  criticas.recusarSeHouverErro();
  const inscricoes = [...(await empresasPorDocumento(tx, cpfCnpj ? [cpfCnpj] : [])).values()].flat();
  const { emitidoEm } = documento;
  const estabelecido = inscricoes.some(
    (uma) => ehEstabelecida(uma) && uma.abertura <= emitidoEm && emitidoEm <= (uma.encerramento ?? emitidoEm),
  );
  if (estabelecido || endereco?.municipio === tx.tenant.codigoIbge)
    anotar(
      'cpfCnpj',
      'Este prestador é do município: ele mesmo emite ou declara a nota, e ela aparece entre as recebidas.',
    );
  return prestador;
}

/** Nothing of the provider comes from the register, which is not the customer's to see. */
async function servicoTomado(caso: Caso): Promise<Calculado> {
  const { tx, empresa, documento, criticas } = caso;
  const prestador = await prestadorDeFora(caso);
  const { cpfCnpj, nome, inscricao } = empresa;
  const endereco = ehEstabelecida(empresa)
    ? { ...empresa.endereco, municipio: tx.tenant.codigoIbge }
    : empresa.endereco;
  const dps = conferirServico(caso, { cpfCnpj, nome, inscricaoMunicipal: inscricao, endereco });
  const [enquadramentos = []] = await enquadramentosPorEmpresa(tx, [empresa.id]);
  const municipio = prestador.endereco?.municipio ?? null;
  const regime = (municipio ? documento.regime : null) ?? 'normal';
  const servico = {
    dps,
    prestador: { municipio, regime, simples: null, beneficios: [] },
    tomadorSubstituto: Boolean(enquadramentoEm(enquadramentos, dps.competencia)?.substituto),
  };
  const { tributacao, memoria } = calcularIss(await regrasDe(tx), servico, criticas);
  if (tributacao.retencao === 'intermediario')
    throw recusaDe(
      'E293',
      'retencao',
      'O tomador só declara o ISS que ele mesmo reteve. Peça ao prestador que declare a nota.',
    );
  if (tributacao.recolhimento === 'prestador' && municipio && tributacao.iss > 0n) {
    const causa =
      'O ISS deste serviço é devido aqui. Se o reteve, informe a retenção; se não, é o prestador quem declara a nota.';
    throw recusaDe('E242', 'retencao', causa);
  }
  return { teor: { prestador, dps, tributacao }, memoria };
}

/** Until the withholder confirms it, a withholding moves no debt. */
export const semConfirmacao = (tributacao: Tributacao, municipio: string): Tributacao => ({
  ...tributacao,
  recolhimento: recolhimentoDe({ ...tributacao, retencao: 'nenhuma' }, municipio),
});

async function servicoPrestado(caso: Caso): Promise<Calculado> {
  const { tx, empresa, documento, criticas } = caso;
  const { emitidoEm } = documento;
  if (empresa.tipo === 'avulso') throw recusaDe('E347', 'empresaId', 'Esta inscrição só pede notas avulsas.');
  if (!ehEstabelecida(empresa) && !empresa.endereco?.municipio)
    throw recusaDe(
      'E347',
      'empresaId',
      'O cadastro não diz de que município é a empresa. Peça à prefeitura que o complete.',
    );
  const tomadores = await lerTomadores(tx, empresa.id, [documento.dps]);
  const dps = conferirServico(caso, tomadores.completar(documento.dps.tomador));
  const regras = await regrasDe(tx);
  const prestador = (await lerPrestador(tx, empresa, dps.competencia))(dps.competencia);
  const autorizada =
    ehEstabelecida(empresa) && empresa.autorizadaDesde !== null && empresa.autorizadaDesde <= emitidoEm;
  if (autorizada && !soNoEmissorNacional(regras, prestador.regime, emitidoEm, dps.competencia))
    throw recusaDe(
      'E347',
      'emitidoEm',
      'Nessa data a empresa já emitia NFS-e aqui. Emita a nota, em vez de declará-la.',
    );
  const servico = { dps, prestador, tomadorSubstituto: tomadores.ehSubstituto(dps.tomador, dps.competencia) };
  const { tributacao, memoria } = calcularIss(regras, servico, criticas);
  return {
    teor: { prestador: parteDoPrestador(empresa), dps, tributacao: semConfirmacao(tributacao, tx.tenant.codigoIbge) },
    memoria,
  };
}

/** The entry that a document would be, for a preview as for the real thing. */
export async function calcularDeclarado(
  tx: Tx,
  empresa: EmpresaIdentificada,
  documento: DocumentoDeclaradoInput,
): Promise<DeclaradoCalculado> {
  if (!empresa.cpfCnpj) throw recusaDe('E46', 'empresaId', `A inscrição ${empresa.inscricao} não tem CPF nem CNPJ.`);
  const caso = { tx, empresa, documento, criticas: new Criticas() };
  const identidade = identificar(caso);
  const prestado = documento.papel === 'prestador';
  const calculado = await (prestado ? servicoPrestado : servicoTomado)(caso);
  const aqui = tx.tenant.codigoIbge;
  if (!ehEstabelecida(empresa) && (calculado.teor.tributacao.municipioDeIncidencia ?? aqui) !== aqui)
    throw recusaDe(
      'E310',
      'item',
      'O ISS deste serviço é de outro município. Quem é de fora só declara o que é devido aqui.',
    );
  return { ...identidade, ...calculado, empresaId: prestado ? empresa.id : null };
}
