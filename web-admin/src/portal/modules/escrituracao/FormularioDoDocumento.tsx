import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { request } from '@/shared/api';
import { PreviaDoDocumento, type DocumentoDeclaradoInput } from '@/shared/escrituracao/escrituracao.generated';
import { money, number } from '@/shared/format';
import {
  CamposDaDps,
  dpsDosValores,
  parteDosValores,
  ParteFields,
  RECOLHIMENTOS,
  REGIMES,
  valoresDaDps,
  valoresDaParte,
  type TributacaoCompletaFragment,
} from '@/shared/iss';
import { DateInput, Facts, Form, FormDialog, notify, optionsOf, Section } from '@/shared/ui';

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

function efeitoDe(tomado: boolean, { recolhimento, retencao }: TributacaoCompletaFragment): string {
  const aConfirmar = !tomado && retencao !== 'NENHUMA';
  if (recolhimento === 'PRESTADOR' && aConfirmar)
    return 'Este ISS fica no seu mês até que quem o reteve confirme a retenção, no portal.';
  if (recolhimento === 'PRESTADOR' || recolhimento === 'RETIDO')
    return 'Este ISS entra no seu mês, e você o paga por guia.';
  return 'Este documento não gera guia para você.';
}

interface Props {
  empresa: EmpresaDoPortal;
  inicial: Inicial;
  submit: string;
  /** Gives the new entry. */
  enviar: (documento: DocumentoDeclaradoInput) => Promise<{ nfse: { id: string } | null }>;
}

export function FormularioDoDocumento({ empresa, inicial, submit, enviar }: Props) {
  const tomado = inicial.papel === 'TOMADOR';
  const form = useForm({ initialValues: valoresDe(inicial) });
  const [previa, setPrevia] = useState<{
    documento: DocumentoDeclaradoInput;
    tributacao: TributacaoCompletaFragment;
  }>();
  const navigate = useNavigate();

  async function conferir(documento: DocumentoDeclaradoInput) {
    const resposta = await request(PreviaDoDocumento, { id: empresa.id, documento });
    if (resposta.empresa) setPrevia({ documento, tributacao: resposta.empresa.previaDeDocumento });
  }

  async function declarar(documento: DocumentoDeclaradoInput) {
    const { nfse } = await enviar(documento);
    notify('Documento declarado.');
    await navigate(`${empresa.inicio}/${tomado ? 'recebidas' : 'notas'}/${nfse?.id ?? ''}`, { replace: true });
  }

  return (
    <Section>
      <Form form={form} submit="Conferir" onSubmit={(valores) => conferir(documentoDe(inicial, valores))}>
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
        {tomado && <ParteFields form={form} path="prestador" quem="prestador" required />}
        {tomado && !form.values.prestador.estrangeiro && (
          <NativeSelect label="Regime do prestador" data={optionsOf(REGIMES)} {...form.getInputProps('regime')} />
        )}
        <CamposDaDps form={form} semTomador={tomado} semRps />
      </Form>
      {previa && (
        <FormDialog
          title="Confira o imposto"
          submit={submit}
          onClose={() => setPrevia(undefined)}
          onSubmit={() => declarar(previa.documento)}
        >
          <Facts
            items={[
              { label: 'Valor do serviço', value: money(previa.documento.dps.valorServicos) },
              { label: 'Base de cálculo', value: money(previa.tributacao.base) },
              { label: `ISS (${number(previa.tributacao.aliquota)}%)`, value: money(previa.tributacao.iss) },
              { label: 'Recolhimento', value: RECOLHIMENTOS[previa.tributacao.recolhimento] },
            ]}
          />
          <Text size="sm">{efeitoDe(tomado, previa.tributacao)}</Text>
        </FormDialog>
      )}
    </Section>
  );
}
