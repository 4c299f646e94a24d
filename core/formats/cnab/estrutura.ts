// Takes a CNAB file apart into headers, lots and títulos, and proves that no record is missing or out of place.
import { formatarReais, garantido, Recusa, somar } from '../../kernel/index.js';
import { linhaCortada, recusarLinha, type LinhaDoArquivo } from '../largura-fixa/index.js';
import { VAZIOS, type Valores } from './campos.js';
import { registro, type Largura, type Leiaute, type Registro, type Registros } from './leiaute.js';
import { leiauteDe } from './leiautes.js';

export interface Lido {
  readonly linha: LinhaDoArquivo;
  readonly valores: Valores;
}

export interface Abertura extends Lido {
  readonly leiaute: Leiaute;
  readonly sentido: 'remessa' | 'retorno';
  readonly registros: Registros;
}

export interface Lote {
  /** In CNAB 400, which has no lots, the file's own. */
  readonly cabecalho: Valores;
  readonly titulos: readonly Lido[];
}

export interface Estrutura extends Abertura {
  readonly lotes: readonly Lote[];
}

/** The columns that hold a record's type, and a header's bank and direction. */
const COLUNAS = {
  240: { tipo: 8, inicio: registro(240, { banco: [1, 3], sentido: [143, 143] }) },
  400: { tipo: 1, inicio: registro(400, { sentido: [2, 2], banco: [77, 79] }) },
};

/** What a título may have besides its own records: messages, fines, splits. None carries money. */
const SEGMENTOS_OPCIONAIS = 'RSWY';
const TIPOS_OPCIONAIS = '2345678';

/** Trimming its blanks never leaves a segment shorter than this. */
const FIM_DOS_DADOS: Record<string, number> = { Q: 153, U: 145 };

/** A field that the record lacks is inherited, not copied: a file may hold a hundred thousand títulos. */
const comVazios = (lidos: Partial<Valores>): Valores => Object.assign(Object.create(VAZIOS) as Valores, lidos);

const coluna = ({ texto }: LinhaDoArquivo, de: number, tamanho = 1) => texto.slice(de - 1, de - 1 + tamanho);

export const ehCabecalho = (linha: LinhaDoArquivo, largura: Largura): boolean =>
  coluna(linha, COLUNAS[largura].tipo) === '0';

/** Puts a CNAB 240 header's direction, date, time and number back in place when the names before them lost blanks. */
function alinhar({ numero, texto }: LinhaDoArquivo): LinhaDoArquivo {
  const alinhado = texto.replace(/^(.{72,142}?) +(?=[12]\d{8}[\d ]{6}\d{9})/, (_, nomes: string) => nomes.padEnd(142));
  return { numero, texto: alinhado };
}

export function abrir(original: LinhaDoArquivo, largura: Largura): Abertura {
  const linha = largura === 240 ? alinhar(original) : original;
  if (!ehCabecalho(linha, largura))
    throw recusarLinha(linha, `falta o cabeçalho (registro 0) que abre um arquivo CNAB ${largura}.`);
  const { banco = '', sentido: codigo } = COLUNAS[largura].inicio.ler(linha);
  const leiaute = leiauteDe(banco, largura);
  if (!leiaute) throw new Recusa('ARQUIVO_INVALIDO', `O Erário não conhece o CNAB ${largura} do banco ${banco}.`);
  const sentido = codigo === '1' ? 'remessa' : 'retorno';
  if (codigo !== '1' && codigo !== '2')
    throw recusarLinha(linha, 'o cabeçalho não diz se o arquivo é uma remessa (1) ou um retorno (2).');
  const registros = leiaute[sentido];
  return { linha, valores: comVazios(registros.cabecalho.ler(linha)), leiaute, sentido, registros };
}

class Leitura {
  private posicao = 0;

  constructor(
    private readonly linhas: readonly LinhaDoArquivo[],
    private readonly largura: Largura,
  ) {}

  arquivos(): Estrutura[] {
    const arquivos = [];
    while (this.posicao < this.linhas.length) {
      const inicio = this.posicao;
      const abertura = abrir(this.tomar(), this.largura);
      const lotes = this.largura === 240 ? this.lotes(abertura, inicio) : [this.loteUnico(abertura, inicio)];
      arquivos.push({ ...abertura, lotes });
    }
    return arquivos;
  }

  private get atual(): LinhaDoArquivo {
    const linha = this.linhas[this.posicao];
    if (linha) return linha;
    throw recusarLinha(garantido(this.linhas.at(-1)), 'o arquivo está incompleto: termina sem o trailer (registro 9).');
  }

  private get tipo(): string {
    return coluna(this.atual, COLUNAS[this.largura].tipo);
  }

  private tomar(): LinhaDoArquivo {
    const linha = this.atual;
    this.posicao++;
    return linha;
  }

  private ler(tabela: Registro, tipo: string, oQue: string): Lido {
    if (this.tipo !== tipo)
      throw recusarLinha(this.atual, `deveria vir ${oQue} (registro ${tipo}), mas veio um registro "${this.tipo}".`);
    const linha = this.tomar();
    return { linha, valores: comVazios(tabela.ler(linha)) };
  }

  private lotes(abertura: Abertura, inicio: number): Lote[] {
    const lotes = [];
    while (this.tipo !== '9') lotes.push(this.lote(abertura));
    const { linha, valores } = this.ler(abertura.registros.trailer, '9', 'o trailer');
    conferir(linha, 'lotes', valores.lotes, lotes.length);
    conferir(linha, 'registros', valores.registros, this.posicao - inicio);
    return lotes;
  }

  private lote({ leiaute, sentido, registros }: Abertura): Lote {
    const { cabecalho, trailer } = garantido(registros.lote);
    const inicio = this.posicao;
    const abertura = this.ler(cabecalho, '1', 'o cabeçalho de um lote');
    const servico = coluna(abertura.linha, 10, 2);
    if (servico !== '01')
      throw recusarLinha(abertura.linha, `o lote é do serviço ${servico}, e não de cobrança por boletos (01).`);
    const titulos = [];
    while (this.tipo === '3') {
      if (SEGMENTOS_OPCIONAIS.includes(coluna(this.atual, 14) || ' ')) this.tomar();
      else titulos.push(this.segmentos(registros));
    }
    const { linha, valores } = this.ler(trailer, '5', 'o trailer do lote');
    const contados = this.posicao - inicio;
    const soDetalhes = leiaute.loteContaSoDetalhes && sentido === 'retorno' && valores.registros === contados - 2;
    if (!soDetalhes) conferir(linha, 'registros no lote', valores.registros, contados);
    return { cabecalho: abertura.valores, titulos };
  }

  private segmentos({ titulo }: Registros): Lido {
    const primeira = this.atual;
    const valores = comVazios({});
    for (const [letra, tabela] of titulo) {
      // Only a registration needs its payer.
      if (letra === 'Q' && valores.movimento !== '01' && coluna(this.atual, 14) !== letra) break;
      if (this.tipo !== '3' || coluna(this.atual, 14) !== letra)
        throw recusarLinha(this.atual, `deveria vir o segmento ${letra} de um título.`);
      const linha = this.tomar();
      const segmento = tabela.ler(linha);
      if (
        linha !== primeira &&
        (segmento.sequencia !== valores.sequencia + 1 || segmento.movimento !== valores.movimento)
      )
        throw recusarLinha(linha, `este segmento ${letra} não é do título da linha ${primeira.numero}.`);
      if (linha.texto.length < (FIM_DOS_DADOS[letra] ?? 0)) throw linhaCortada(linha, 240);
      Object.assign(valores, segmento);
    }
    return { linha: primeira, valores };
  }

  private loteUnico({ valores: cabecalho, registros }: Abertura, inicio: number): Lote {
    const [detalhe, tabela] = garantido(registros.titulo[0]);
    const numerado = (lido: Lido) => {
      const [numero, esperado] = [lido.valores.sequencia, this.posicao - inicio];
      if (numero === esperado) return lido;
      throw recusarLinha(lido.linha, `o registro é o de número ${numero}, mas deveria ser o ${esperado}.`);
    };
    const titulos = [];
    while (this.tipo !== '9') {
      if (this.tipo === '1' && detalhe === '7')
        throw recusarLinha(
          this.atual,
          'o Erário só lê o CNAB 400 do Banco do Brasil para convênios de sete algarismos.',
        );
      if (this.tipo !== detalhe && TIPOS_OPCIONAIS.includes(this.tipo)) this.tomar();
      else titulos.push(numerado(this.ler(tabela, detalhe, 'um título ou o trailer')));
    }
    const { linha } = numerado(this.ler(registros.trailer, '9', 'o trailer'));
    conferirSoma(linha, registros.trailer.ler(linha), titulos);
    return { cabecalho, titulos };
  }
}

function conferir(linha: LinhaDoArquivo, oQue: string, declarados: number, contados: number): void {
  if (declarados !== contados)
    throw recusarLinha(linha, `o trailer declara ${declarados} ${oQue}, mas há ${contados}.`);
}

/** Most trailers have no such sum: they hold zeros, or describe the whole portfolio. */
function conferirSoma(linha: LinhaDoArquivo, { somaDosTitulos }: Partial<Valores>, titulos: readonly Lido[]): void {
  const soma = somar(titulos, ({ valores }) => valores.valor);
  if (somaDosTitulos === undefined || somaDosTitulos === soma) return;
  const somas = `${formatarReais(somaDosTitulos)}, mas os títulos somam ${formatarReais(soma)}`;
  throw recusarLinha(linha, `o trailer declara o total de ${somas}.`);
}

/** One result for each header-to-trailer run, since files are often joined. */
export const lerEstrutura = (linhas: readonly LinhaDoArquivo[], largura: Largura): Estrutura[] =>
  new Leitura(linhas, largura).arquivos();
