import { Alert, List, SimpleGrid, Stack, Text } from '@mantine/core';
import { cpfCnpj, date, instant, money, phone } from '../format';
import { Facts, PageLink, Section } from '../ui';
import { abreviar, useListaDeServicos } from './ItemDeServicoInput';
import type { DpsCompletaFragment, EventoDaNotaFragment, NotaInteiraFragment, ParteFragment } from './iss.generated';
import classes from './iss.module.css';
import { EnderecoPorExtenso, nomeDoPais, NomeDoMunicipio } from './lugares';
import { AUTORES, CANAIS, EVENTOS, MOTIVOS, ORIGENS, TIPOS_DE_DEDUCAO } from './palavras';
import { ResumoDaTributacao } from './ResumoDaTributacao';

const juntar = (...partes: (string | null | undefined)[]) => partes.filter(Boolean).join(' · ');

const diasDe = (...dias: (string | null | undefined)[]) =>
  [...new Set(dias)].flatMap((dia) => (dia ? date(dia) : [])).join(' a ');

const classificacaoDe = ({
  cst,
  classificacao,
  operacao,
  consumidorFinal,
}: NonNullable<DpsCompletaFragment['ibsCbs']>) =>
  juntar(`CST ${cst}`, `cClassTrib ${classificacao}`, `cIndOp ${operacao}`, consumidorFinal ? 'Uso pessoal' : null);

export function DadosDaParte({ parte }: { parte: ParteFragment | null }) {
  if (!parte) return <Text c="dimmed">Cliente não identificado</Text>;
  const { nome, nif, inscricaoMunicipal: inscricao, endereco, email, telefone } = parte;
  return (
    <Stack gap={2} className={classes.texto}>
      {nome && <Text fw={600}>{nome}</Text>}
      <Text size="sm">
        {juntar(parte.cpfCnpj && cpfCnpj(parte.cpfCnpj), nif, inscricao && `Inscrição ${inscricao}`)}
      </Text>
      <Text size="sm" c="dimmed">
        {endereco && <EnderecoPorExtenso endereco={endereco} />}
      </Text>
      <Text size="sm" c="dimmed">
        {juntar(email, telefone && phone(telefone))}
      </Text>
    </Stack>
  );
}

export function DadosDoServico({ dps }: { dps: DpsCompletaFragment }) {
  const { item, discriminacao, rps, obra, espetaculo, municipioDaPrestacao: municipio, paisDaPrestacao: pais } = dps;
  const { descricao: daLista, desdobros = [] } = useListaDeServicos().find((um) => um.item === item) ?? {};
  const especie = desdobros.length > 1 ? desdobros.find(({ codigo }) => codigo === dps.codigoNacional) : undefined;
  const documentos = dps.documentosDeDeducao?.map(({ tipo, documento, valor }, indice) => (
    <div key={indice}>{juntar(TIPOS_DE_DEDUCAO[tipo], documento, money(valor))}</div>
  ));
  const texto = dps.informacoesComplementares;
  return (
    <Stack gap="sm">
      <Text className={classes.texto} lineClamp={discriminacao === daLista ? 3 : undefined}>
        {discriminacao}
      </Text>
      <Facts
        items={[
          {
            label: 'Item da lista',
            value: juntar(item, daLista === discriminacao ? null : abreviar(daLista ?? '')),
            wide: true,
          },
          {
            label: 'Espécie do serviço',
            value: especie && juntar(especie.codigo, abreviar(especie.descricao)),
            wide: true,
          },
          { label: 'Data do serviço', value: dps.competencia && date(dps.competencia) },
          {
            label: 'Prestado em',
            value: pais ? nomeDoPais(pais) : municipio && <NomeDoMunicipio codigo={municipio} />,
          },
          { label: 'RPS', value: rps && `Nº ${rps.numero}, série ${rps.serie}, de ${date(rps.emitidoEm)}` },
          { label: 'Obra', value: juntar(obra?.codigo, obra?.art && `ART ${obra.art}`) },
          {
            label: 'Evento',
            value:
              espetaculo &&
              juntar(espetaculo.nome, espetaculo.identificacao, diasDe(espetaculo.inicio, espetaculo.fim)),
            wide: true,
          },
          { label: 'Classificação do IBS e da CBS', value: dps.ibsCbs && classificacaoDe(dps.ibsCbs), wide: true },
          { label: 'Documentos das deduções', value: documentos, wide: true },
          { label: 'Outras informações', value: texto && <span className={classes.texto}>{texto}</span>, wide: true },
        ]}
      />
    </Stack>
  );
}

export const motivoDe = ({ motivo, justificativa }: Pick<EventoDaNotaFragment, 'motivo' | 'justificativa'>): string =>
  [motivo && MOTIVOS[motivo], justificativa].filter(Boolean).join(': ');

/** The request that waits for the town, if there is one. */
export const pedidoPendenteDe = ({ situacao, eventos }: NotaInteiraFragment): EventoDaNotaFragment | undefined =>
  eventos.find(({ tipo, decisao }) => situacao === 'NORMAL' && tipo === 'PEDIDO_DE_CANCELAMENTO' && !decisao);

/** The disputes that wait for the town. */
export const contestacoesPendentesDe = ({ situacao, eventos }: NotaInteiraFragment): EventoDaNotaFragment[] =>
  eventos.filter(({ tipo, decisao }) => situacao === 'NORMAL' && tipo === 'CONTESTACAO' && !decisao);

interface Props {
  nota: NotaInteiraFragment;
  /** The address that the other notes' pages are under. */
  base: string;
}

/** Says at the top of its page that a note no longer stands. */
export function AvisoDeCancelada({ nota: { situacao, origem, substituta }, base }: Props) {
  if (situacao === 'NORMAL') return null;
  // What becomes of the entry says nothing of the note, which was issued elsewhere.
  if (origem === 'DECLARADA')
    return (
      <Alert color="red" role="note" title={`Este registro foi ${substituta ? 'substituído' : 'excluído'}`}>
        Ele não conta mais nos livros.{' '}
        {substituta && <PageLink to={`${base}/${substituta.id}`}>Ver o registro novo</PageLink>}
      </Alert>
    );
  return (
    <Alert color="red" role="note" title={`Esta nota foi ${situacao === 'CANCELADA' ? 'cancelada' : 'substituída'}`}>
      Ela não vale mais.{' '}
      {substituta && <PageLink to={`${base}/${substituta.id}`}>Ver a nota nº {substituta.numero}</PageLink>}
    </Alert>
  );
}

/** Tells whose the tax is while only the provider says that it was withheld. */
export function AvisoDeRetencao({ nota: { situacao, retencaoConfirmada, tributacao } }: Pick<Props, 'nota'>) {
  if (situacao !== 'NORMAL' || retencaoConfirmada !== false) return null;
  const retentor = tributacao.retencao === 'INTERMEDIARIO' ? 'o intermediário' : 'o tomador';
  return (
    <Alert color="yellow" role="note" title="Retenção a confirmar">
      O prestador declarou que {retentor} reteve {money(tributacao.iss)} de ISS. O imposto é do prestador até que{' '}
      {retentor} o confirme no portal, em “Eu retive o ISS”.
    </Alert>
  );
}

/** Tells the parties where each dispute of a standing note is. */
export function AvisoDeContestada({ nota: { situacao, eventos } }: Pick<Props, 'nota'>) {
  const contestacoes = eventos.filter(({ tipo }) => situacao === 'NORMAL' && tipo === 'CONTESTACAO');
  return contestacoes.map(({ id, autor, decisao }) => {
    const resposta = eventos.find((evento) => evento.id === decisao?.id);
    return (
      <Alert key={id} color={resposta ? 'blue' : 'yellow'} role="note" title={`Contestada ${AUTORES[autor]}`}>
        <span className={classes.texto}>
          {resposta
            ? `A prefeitura manteve a nota: ${resposta.justificativa ?? ''}`
            : 'A nota continua valendo até a resposta da prefeitura, que aparece aqui.'}
        </span>
      </Alert>
    );
  });
}

function Eventos({ nota }: Pick<Props, 'nota'>) {
  // Of a declared document, only the day is known.
  const emissao = nota.origem === 'DECLARADA' ? instant(nota.emitidaEm).slice(0, 10) : instant(nota.emitidaEm);
  const linhas = [
    { id: nota.id, titulo: 'Emitida', quando: emissao, motivo: '' },
    ...nota.eventos.map((evento) => ({
      id: evento.id,
      titulo: `${EVENTOS[evento.tipo]} ${AUTORES[evento.autor]}`,
      quando: instant(evento.ocorridoEm),
      motivo: evento.tipo === 'INDEFERIMENTO' ? evento.justificativa : motivoDe(evento),
    })),
  ];
  return (
    <List type="ordered" listStyleType="none" p={0} spacing="sm">
      {linhas.map(({ id, titulo, quando, motivo }) => (
        <List.Item key={id}>
          <Text fw={600}>{titulo}</Text>
          <Text size="sm" c="dimmed" className={classes.texto}>
            {juntar(quando, motivo)}
          </Text>
        </List.Item>
      ))}
    </List>
  );
}

/** All that a note says, and what has happened to it. */
export function CorpoDaNota({ nota, base }: Props) {
  const { dps, tributacao, substitui } = nota;
  const declarada = nota.origem === 'DECLARADA';
  const partes = [
    ['Tomador', dps.tomador],
    ['Prestador', nota.prestador],
    ...(dps.intermediario ? [['Intermediário', dps.intermediario] as const] : []),
  ] as const;
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <Section title="Valores">
        <ResumoDaTributacao dps={dps} tributacao={tributacao} />
      </Section>
      <Section title="Serviço">
        <DadosDoServico dps={dps} />
      </Section>
      {partes.map(([papel, parte]) => (
        <Section key={papel} title={papel}>
          <DadosDaParte parte={parte} />
        </Section>
      ))}
      <Section title="Identificação">
        <Facts
          items={[
            { label: 'Série', value: declarada && nota.serie },
            { label: 'Código de verificação', value: nota.codigoDeVerificacao },
            { label: 'Origem', value: ORIGENS[nota.origem] + (declarada ? '' : ` (${CANAIS[nota.canal]})`) },
            { label: 'Chave de acesso', value: nota.chaveDeAcesso, wide: true },
            {
              label: 'Substitui',
              value: substitui && (
                <PageLink to={`${base}/${substitui.id}`}>
                  {declarada ? 'O registro anterior' : `Nota nº ${substitui.numero}`}
                </PageLink>
              ),
            },
          ]}
        />
      </Section>
      <Section title="Histórico">
        <Eventos nota={nota} />
      </Section>
    </SimpleGrid>
  );
}
