import { Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useParams } from 'react-router';
import { semMascara } from '@core/kernel';
import { Coluna } from '@/portal/Coluna';
import { request, useQuery } from '@/shared/api';
import { CpfCnpjInput, Form, Loaded, Page, Section } from '@/shared/ui';
import { VerificarDocumento, type VerificarDocumentoQuery } from './documentos-publicos.generated';
import { Veredito } from './Veredito';

const AJUDA = [
  'Em uma certidão, carta, termo ou nota fiscal, o código de verificação fica ao lado do QR Code. Em uma guia, use os números acima do código de barras ou o Pix “copia e cola”.',
  'Compare o que aparece aqui com o papel. Se algo for diferente, não pague nem aceite o documento.',
];

const VAZIO = { codigo: '', nota: false, prestador: '', numero: '' };

const codigoDe = ({ codigo, nota, prestador, numero }: typeof VAZIO) =>
  nota ? `nfse-${prestador}-${semMascara(numero)}-${semMascara(codigo)}` : codigo;

/** Where a QR code leads. */
function PeloEndereco({ codigo }: { codigo: string }) {
  return (
    <Loaded query={useQuery(VerificarDocumento, { codigo })}>
      {({ verificarDocumento }) => <Veredito {...verificarDocumento} />}
    </Loaded>
  );
}

export default function Conferir() {
  const [doEndereco, setDoEndereco] = useState(useParams().codigo);
  const [resposta, setResposta] = useState<VerificarDocumentoQuery>();
  // A verdict must never stand beside a code that it is not about.
  const limpar = () => {
    setDoEndereco(undefined);
    setResposta(undefined);
  };
  const form = useForm({ initialValues: VAZIO, onValuesChange: limpar });
  const { nota } = form.values;

  async function conferir(valores: typeof VAZIO) {
    const codigo = codigoDe(valores);
    const nova = await request(VerificarDocumento, { codigo });
    if (codigoDe(form.getValues()) === codigo) setResposta(nova);
  }

  const codigo = (label: string, description?: string) => (
    <TextInput
      label={label}
      description={!form.errors.codigo && description}
      required
      withAsterisk={false}
      autoComplete="off"
      autoCapitalize="characters"
      spellCheck={false}
      {...form.getInputProps('codigo')}
    />
  );

  return (
    <Coluna>
      <Page title="Conferir um documento" help={AJUDA}>
        {doEndereco && <PeloEndereco codigo={doEndereco} />}
        <Section>
          <Form form={form} submit="Conferir" onSubmit={conferir}>
            <Checkbox label="É uma nota fiscal de serviço" {...form.getInputProps('nota', { type: 'checkbox' })} />
            {nota ? (
              <>
                <CpfCnpjInput
                  label="CPF ou CNPJ do prestador"
                  required
                  withAsterisk={false}
                  {...form.getInputProps('prestador')}
                />
                <SimpleGrid cols={{ base: 1, xs: 2 }}>
                  <TextInput
                    label="Número da nota"
                    required
                    withAsterisk={false}
                    inputMode="numeric"
                    {...form.getInputProps('numero')}
                  />
                  {codigo('Código de verificação')}
                </SimpleGrid>
              </>
            ) : (
              codigo(
                doEndereco ? 'Código de outro documento' : 'Código do documento',
                'O código de verificação, a linha digitável de uma guia ou um Pix “copia e cola”.',
              )
            )}
          </Form>
        </Section>
        {resposta && <Veredito {...resposta.verificarDocumento} />}
      </Page>
    </Coluna>
  );
}
