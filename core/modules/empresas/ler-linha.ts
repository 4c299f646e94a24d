import {
  agrupar,
  Decimal,
  entradaInvalida,
  garantido,
  lerDinheiro,
  mesDe,
  normalizar,
  type Data,
} from '../../kernel/index.js';
import {
  itemDeServico,
  municipiosDoIbge,
  primeiroDiaDe,
  type AnexoDoSimples,
  type MunicipioDoIbge,
  type Regime,
} from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import { conferirEmpresa, exigirDesdeAAbertura, tipoPeloDocumento, type DadosDaEmpresa } from './conferir-empresa.js';
import type { Empresa, ServicoDaEmpresa } from './empresa.entity.js';
import { enquadramentoEm, type Enquadramento } from './enquadramento.entity.js';
import { conferirRegime, REGIME_NORMAL, type TermosDoRegime } from './enquadrar.js';

// A row of a spreadsheet, over what the register already has. An empty cell never erases.

type Valores = Readonly<Record<string, string | null | undefined>>;

export type Cadastrada = DadosDaEmpresa & Pick<Empresa, 'situacao'>;

const preenchidos = <T extends object>(dados: T) =>
  Object.fromEntries(Object.entries(dados).filter(([, valor]) => valor !== null && valor !== undefined)) as {
    [Campo in keyof T]?: NonNullable<T[Campo]>;
  };

const partesDe = (lista: string) =>
  lista
    .split(/[;|\s]+/)
    .map((parte) => parte.replace(/^,|,$/g, ''))
    .filter(Boolean);

/** A comma separates items, unless it is the one that a spreadsheet put in `7,02`. Six digits are a national split. */
function servicosDe(lista: string, atuais: readonly ServicoDaEmpresa[] = []): ServicoDaEmpresa[] {
  return partesDe(lista)
    .flatMap((parte) => (/^\d{1,2},\d{1,2}$/.test(parte) ? parte : parte.split(',')))
    .map((texto) => {
      const nacional = /^(\d\d)\.?(\d\d)\.?(\d\d)$/.exec(texto)?.slice(1);
      if (nacional) return { item: nacional.slice(0, 2).join('.'), codigoNacional: nacional.join('') };
      return atuais.find(({ item }) => item === itemDeServico(texto)?.item) ?? { item: texto };
    });
}

let porNome: Map<string, MunicipioDoIbge[]> | undefined;

/** The IBGE's code, or a name, with the state where it would not tell. */
function municipioDe({ tenant }: Tx, texto: string, colunaDaUf: string | null | undefined): string {
  if (/^\d+$/.test(texto)) return texto;
  const [, nome = texto, uf = colunaDaUf] = /^(.+?) ?[-/(] ?([a-z]{2})\)?$/i.exec(texto) ?? [];
  porNome ??= agrupar(municipiosDoIbge().values(), (municipio) => normalizar(municipio.nome));
  const achados = (porNome.get(normalizar(nome)) ?? porNome.get(normalizar(texto)) ?? []).filter(
    (municipio) => !uf || municipio.uf === uf.toUpperCase(),
  );
  const achado = achados.length === 1 ? achados[0] : achados.find(({ codigo }) => codigo === tenant.codigoIbge);
  if (achado) return achado.codigo;
  const causa = achados.length > 1 ? 'é o nome de mais de um município' : 'não é um município conhecido';
  throw entradaInvalida('municipio', `"${texto}" ${causa}. Escreva como em Belém/PA, ou use o código do IBGE.`);
}

function enderecoDe(tx: Tx, valores: Valores, atual: Cadastrada | undefined): Empresa['endereco'] {
  const { logradouro, numero, complemento, bairro, cep, municipio, uf } = valores;
  const partes = {
    logradouro,
    numero,
    complemento,
    bairro,
    cep,
    municipio: municipio && municipioDe(tx, municipio, uf),
  };
  // Another street is another address, which takes nothing from the old one but its town.
  const mudou = logradouro && normalizar(logradouro) !== normalizar(atual?.endereco?.logradouro ?? '');
  return { ...(mudou ? { municipio: atual?.endereco?.municipio } : atual?.endereco), ...preenchidos(partes) };
}

function situacaoDe(valores: Valores, atual: Cadastrada | undefined): Pick<Cadastrada, 'situacao' | 'encerramento'> {
  const situacao = (valores.situacao ??
    (valores.encerramento ? 'baixada' : atual?.situacao) ??
    'ativa') as Empresa['situacao'];
  if (situacao !== 'baixada') {
    if (!valores.encerramento) return { situacao, encerramento: null };
    throw entradaInvalida(
      'encerramento',
      `Uma inscrição ${situacao} não tem fim das atividades. Apague a data, ou mude a situação.`,
    );
  }
  const encerramento = (valores.encerramento ?? atual?.encerramento) as Data | undefined;
  if (encerramento) return { situacao, encerramento };
  throw entradaInvalida('encerramento', 'Uma inscrição baixada precisa da data do fim das atividades. Preencha-a.');
}

export function empresaDaLinha(tx: Tx, valores: Valores, atual: Cadastrada | undefined): Cadastrada {
  const cpfCnpj = garantido(valores.cpf_cnpj);
  const { situacao, encerramento } = situacaoDe(valores, atual);
  const dados = conferirEmpresa(tx, cpfCnpj, {
    tipo: tipoPeloDocumento(cpfCnpj),
    ...atual,
    ...preenchidos({
      tipo: valores.tipo as Empresa['tipo'] | undefined,
      nomeFantasia: valores.nome_fantasia,
      email: valores.email,
      telefone: valores.telefone,
      cnaes: valores.cnaes ? partesDe(valores.cnaes).flatMap((parte) => parte.split(',')) : null,
      servicos: valores.servicos ? servicosDe(valores.servicos, atual?.servicos) : null,
      autorizadaDesde: valores.autorizada_desde as Data | undefined,
    }),
    abertura: valores.abertura as Data,
    endereco: enderecoDe(tx, valores, atual),
    encerramento,
  });
  return { ...dados, situacao };
}

function receitaDe(texto: string) {
  const valor = Decimal.de(texto);
  if (valor.igualA(valor.arredondar(2))) return garantido(lerDinheiro(texto));
  throw entradaInvalida(
    'receita_estimada',
    `${valor.formatar()} tem mais de duas casas decimais. Use reais e centavos.`,
  );
}

/**
 * The regime that a row starts, or nothing if it is the one that the register has. With no date, a new inscrição's holds
 * from its opening, and a change from this month, or from the last change if that is later.
 */
export function regimeDaLinha(
  tx: Tx,
  valores: Valores,
  empresa: Cadastrada,
  anteriores: readonly Enquadramento[] | undefined,
): (TermosDoRegime & { inicio: Data }) | undefined {
  const desde = valores.regime_desde as Data | null | undefined;
  const vigente = enquadramentoEm(anteriores ?? [], desde ?? tx.hoje);
  const atual: TermosDoRegime = vigente ?? REGIME_NORMAL;
  const termos = conferirRegime(empresa, garantido(valores.cpf_cnpj), {
    ...atual,
    ...preenchidos({
      regime: valores.regime as Regime | undefined,
      anexo: valores.anexo as AnexoDoSimples | undefined,
      baseEstimada: valores.receita_estimada ? receitaDe(valores.receita_estimada) : null,
      categoria: valores.categoria,
      profissionais: valores.profissionais ? Number(valores.profissionais) : null,
      substituto: valores.substituto ? valores.substituto === 'true' : null,
    }),
  });
  if (Object.entries(termos).every(([termo, valor]) => atual[termo as keyof TermosDoRegime] === valor))
    return undefined;
  const possiveis = [empresa.abertura, anteriores && primeiroDiaDe(mesDe(tx.hoje)), vigente?.inicio];
  const inicio = desde ?? garantido(possiveis.filter(Boolean).sort().at(-1));
  exigirDesdeAAbertura(empresa, 'inicio', inicio);
  return { ...termos, inicio };
}
