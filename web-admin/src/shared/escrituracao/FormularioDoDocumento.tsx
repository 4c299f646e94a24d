import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { request } from '../api';
import { date, money, number } from '../format';
import {
  CamposDaDps,
  dpsDosValores,
  NomeDoMunicipio,
  parteDosValores,
  ParteFields,
  RECOLHIMENTOS,
  REGIMES,
  valoresDaDps,
  valoresDaParte,
  type TributacaoCompletaFragment,
} from '../iss';
import { DateInput, Facts, Form, FormDialog, notify, optionsOf, Section } from '../ui';
import { PreviaDoDocumento, type DocumentoDeclaradoInput } from './escrituracao.generated';

type Inicial = Pick<DocumentoDeclaradoInput, 'papel'> & Partial<DocumentoDeclaradoInput>;

const valoresDe = ({ numero, serie, emitidoEm, regime, prestador, dps }: Inicial) => ({
  ...valoresDaDps(dps),
  numero: numero ?? '',
  serie: serie ?? '',
  emitidoEm: emitidoEm ?? '',
  regime: regime ?? 'NORMAL',
  prestador: valoresDaParte(prestador),
});

function documentoDe({ papel }: Inicial, valores: ReturnType<typeof valoresDe>): DocumentoDeclaradoInput {
  const { numero, serie, emitidoEm, regime, prestador } = valores;
  const deFora = papel === 'TOMADOR' && { regime, prestador: parteDosValores(prestador) };
  return { papel, numero, serie, emitidoEm, dps: dpsDosValores(valores), ...deFora };
}

interface Previa {
  readonly documento: DocumentoDeclaradoInput;
  readonly tributacao: TributacaoCompletaFragment;
}

function efeitoDe({ documento: { papel, emitidoEm, dps }, tributacao: { recolhimento, retencao } }: Previa): string {
  if (recolhimento !== 'PRESTADOR' && recolhimento !== 'RETIDO') return 'Este documento não gera guia para a empresa.';
  const noMes = `no mês ${date((dps.competencia ?? emitidoEm).slice(0, 7))} da empresa`;
  return papel === 'PRESTADOR' && retencao !== 'NENHUMA'
    ? `Este ISS fica ${noMes} até que quem o reteve confirme a retenção, no portal.`
    : `Este ISS entra ${noMes}, que o paga por guia.`;
}

function Conta(previa: Previa) {
  const { base, aliquota, iss, recolhimento, municipioDeIncidencia: incidencia } = previa.tributacao;
  return (
    <>
      <Facts
        items={[
          { label: 'Valor do serviço', value: money(previa.documento.dps.valorServicos) },
          { label: 'Base de cálculo', value: money(base) },
          { label: `ISS (${number(aliquota)}%)`, value: money(iss) },
          { label: 'Devido em', value: incidencia && <NomeDoMunicipio codigo={incidencia} /> },
          { label: 'Como se paga', value: RECOLHIMENTOS[recolhimento] },
        ]}
      />
      <Text size="sm">{efeitoDe(previa)}</Text>
    </>
  );
}

/** Whose books a document enters, in the portal or in the back office. */
export interface Declarante {
  readonly empresaId: string;
  /** The address that the pages of its documents are under. */
  readonly base: (papel: Inicial['papel']) => string;
}

interface Props extends Declarante {
  inicial: Inicial;
  submit: string;
  done: string;
  /** Gives the new entry. */
  enviar: (documento: DocumentoDeclaradoInput) => Promise<{ nfse: { id: string } | null }>;
}

export function FormularioDoDocumento({ empresaId, base, inicial, submit, done, enviar }: Props) {
  const tomado = inicial.papel === 'TOMADOR';
  const form = useForm({ initialValues: valoresDe(inicial) });
  const [previa, setPrevia] = useState<Previa>();
  const navigate = useNavigate();

  async function conferir(documento: DocumentoDeclaradoInput) {
    const resposta = await request(PreviaDoDocumento, { id: empresaId, documento });
    if (resposta.empresa) setPrevia({ documento, tributacao: resposta.empresa.previaDeDocumento });
  }

  async function declarar(documento: DocumentoDeclaradoInput) {
    const { nfse } = await enviar(documento);
    notify(done);
    await navigate(`${base(inicial.papel)}/${nfse?.id ?? ''}`, { replace: true });
  }

  return (
    <Section>
      <Form form={form} submit="Conferir o imposto" onSubmit={(valores) => conferir(documentoDe(inicial, valores))}>
        <SimpleGrid cols={2}>
          <TextInput
            label="Número da nota"
            required
            inputMode="numeric"
            maxLength={20}
            {...form.getInputProps('numero')}
          />
          <TextInput label="Série" maxLength={5} {...form.getInputProps('serie')} />
        </SimpleGrid>
        <DateInput label="Data da emissão" required {...form.getInputProps('emitidoEm')} />
        {tomado && <ParteFields form={form} path="prestador" quem="prestador" required soOLugar />}
        {tomado && !form.values.prestador.estrangeiro && (
          <NativeSelect label="Regime do prestador" data={optionsOf(REGIMES)} {...form.getInputProps('regime')} />
        )}
        <CamposDaDps form={form} semTomador={tomado} semRps retencaoAVista />
      </Form>
      {previa && (
        <FormDialog
          title="Confira o imposto"
          submit={submit}
          onClose={() => setPrevia(undefined)}
          onSubmit={() => declarar(previa.documento)}
        >
          <Conta {...previa} />
        </FormDialog>
      )}
    </Section>
  );
}
